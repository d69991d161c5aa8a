"""Finite numbers in any shape, and the limits on their size."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from hidroxl.core.messages import HidroError, UnreadableError, num

Array = NDArray[np.float64]

MAX_VALUES = 1_048_576
# No physical quantity comes near these, and within them no formula of ours can overflow.
LARGEST = 1e30
SMALLEST = 1e-30


def floats(name: str, values: ArrayLike) -> Array:
    try:
        # Asked first, since importing numpy.ma would delay a spreadsheet's first result.
        if hasattr(values, "mask") and np.ma.is_masked(values):
            values = np.ma.filled(np.ma.asarray(values, dtype=np.float64), np.nan)
        raw = np.asarray(values)
        if raw.dtype.kind not in "iufO":
            raise TypeError
        return raw.astype(np.float64, copy=False)
    except (TypeError, ValueError, OverflowError):
        raise UnreadableError(
            f"{name}: debe contener solo números.", f"{name}: must hold numbers only."
        ) from None


def array(name: str, values: ArrayLike) -> Array:
    """Finite numbers in any shape."""
    found = floats(name, values)
    size(name, found.size)
    if found.size and not -LARGEST <= found.min() <= found.max() <= LARGEST:
        index = int(np.argmin(np.abs(found.ravel()) <= LARGEST))
        value = found.ravel()[index]
        es, en = (f" (valor {index + 1})", f" (value {index + 1})") if found.ndim else ("", "")
        if np.isnan(value):
            raise UnreadableError(
                f"{name}{es}: falta el número. Complételo.",
                f"{name}{en}: the number is missing. Fill it in.",
            )
        raise HidroError(
            f"{name}{es} = {num(value)} es demasiado grande; el límite es {LARGEST:g}.",
            f"{name}{en} = {num(value)} is too large; the limit is {LARGEST:g}.",
        )
    return found


def not_negative(name: str, values: Array | float) -> None:
    flat = np.ravel(values)
    if flat.min() < 0:
        index = int(np.argmax(flat < 0))
        es, en = (f" (valor {index + 1})", f" (value {index + 1})") if flat.size > 1 else ("", "")
        raise HidroError(
            f"{name}{es} = {num(flat[index])}: debe ser 0 o mayor.",
            f"{name}{en} = {num(flat[index])}: must be 0 or more.",
        )


def like(given: Array, result: ArrayLike) -> float | Array:
    """A number for a number, and an array for an array."""
    values = np.asarray(result, dtype=np.float64)
    return values if given.ndim else float(values)


def size(name: str, count: int) -> None:
    if count > MAX_VALUES:
        raise HidroError(
            f"{name}: tiene {count} valores y el límite es {MAX_VALUES}. Divida la serie.",
            f"{name}: has {count} values and the limit is {MAX_VALUES}. Split the series.",
        )


def step_count(dt: float, steps: float, **others: float) -> None:
    """Refuse, before anything is allocated, a step that makes too many ordinates."""
    if steps > MAX_VALUES:
        given = ", ".join(f"{name} = {num(value)}" for name, value in others.items())
        raise HidroError(
            f"dt = {num(dt)} con {given} exige {num(steps // 1)} pasos y el límite es "
            f"{MAX_VALUES}. Revise que todos estén en horas, o cambie dt.",
            f"dt = {num(dt)} with {given} takes {num(steps // 1)} steps and the limit is "
            f"{MAX_VALUES}. Check that all are in hours, or change dt.",
        )
