"""Rows and columns of numbers: their shape, length and order."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from hidroxl.core.checks.arrays import SMALLEST, Array, array, floats
from hidroxl.core.messages import HidroError, UnreadableError, num


def series(name: str, values: ArrayLike, minimum: int = 1) -> Array:
    found = array(name, values)
    if found.size and found.size != max(found.shape, default=1):
        shape = " × ".join(map(str, found.shape))
        raise UnreadableError(
            f"{name}: debe ser una sola fila o columna, y es de {shape}.",
            f"{name}: must be one row or one column, and is {shape}.",
        )
    if found.size < minimum:
        raise UnreadableError(
            f"{name}: tiene {found.size} valor(es) y necesita al menos {minimum}. "
            "Seleccione la serie completa.",
            f"{name}: has {found.size} value(s) and needs at least {minimum}. "
            "Select the whole series.",
        )
    return found.ravel()


def exactly(name: str, values: ArrayLike, names: Sequence[str]) -> list[float]:
    found = series(name, values, minimum=0)
    if len(found) != len(names):
        raise UnreadableError(
            f"{name}: tiene {len(found)} valores y necesita {len(names)}: {', '.join(names)}.",
            f"{name}: has {len(found)} values and needs {len(names)}: {', '.join(names)}.",
        )
    return [float(value) for value in found]


def columns(name: str, values: ArrayLike) -> Array:
    """A column for each event, with NaN where it has no value. Empty columns are dropped."""
    found = floats(name, values)
    array(name, np.where(np.isnan(found), 0, found))
    found = found.reshape(len(found), -1) if found.ndim > 1 and found.size else found.reshape(-1, 1)
    series(name, found[~np.isnan(found)])
    return found[:, ~np.isnan(found).all(axis=0)]


def paired(name: str, values: Array, other: str, count: int) -> Array:
    """A series as long as `other`."""
    if len(values) != count:
        raise UnreadableError(
            f"{name} tiene {len(values)} valores y {other} tiene {count}. Seleccione series del "
            "mismo largo; las celdas vacías del final no cuentan.",
            f"{name} has {len(values)} values and {other} has {count}. Select series of the same "
            "length; blanks at the end do not count.",
        )
    return values


def alongside(name: str, values: ArrayLike, other: str, count: int) -> Array:
    """One number for every step, or a series as long as `other`."""
    found = series(name, values)
    if found.size not in (1, count):
        raise UnreadableError(
            f"{name} tiene {found.size} valores y {other} tiene {count}. "
            "Use un solo número o una serie del mismo largo.",
            f"{name} has {found.size} values and {other} has {count}. "
            "Give one number, or a series of the same length.",
        )
    return np.broadcast_to(found, count)


def varying(name: str, values: Array) -> None:
    if np.ptp(values) <= max(SMALLEST, 1e-12 * np.abs(values).max()):
        raise HidroError(
            f"{name} vale siempre {num(values[0])} y debe variar. Seleccione una crecida.",
            f"{name} is {num(values[0])} throughout, and must vary. Select a flood.",
        )


def direction_of(table: Array) -> int:
    """Go by most of the rows, so that a slip in the first or the last is the row named."""
    votes = np.sign(np.diff(table, axis=0)).sum()
    return -1 if (votes or (table[-1] - table[0]).sum()) < 0 else 1


def in_order(name: str, values: Array, direction: int) -> None:
    """Strictly rising for a `direction` of 1, strictly falling for −1."""
    wrong = direction * np.diff(values) <= 0
    if wrong.any():
        index = int(wrong.argmax()) + 1
        before, value = num(values[index - 1]), num(values[index])
        raise HidroError(
            f"{name}, fila de datos {index + 1}: {value} después de {before} rompe el orden. "
            "Ordene los valores y quite los repetidos.",
            f"{name}, data row {index + 1}: {value} after {before} is out of order. Sort the "
            "values, and remove repeats.",
        )
