"""The column is right for another value of one number, which is searched for."""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from hidroxl.checking.habits import EXACT
from hidroxl.checking.inquiry import Finding, Inquiry, padded
from hidroxl.checking.method import Method
from hidroxl.checking.slips.alternatives import SHORT, series_of
from hidroxl.checking.slips.evidence import finding
from hidroxl.checking.slips.search import Residuals, least_squares, near
from hidroxl.checking.wording import instead
from hidroxl.checking.working import peak
from hidroxl.core.checks import Array

# Any one or two values can be matched by adjusting something.
FEWEST_VALUES = 3
# A smaller change is the argument itself, rounded.
SMALLEST_CHANGE = 0.02
_BITS_A_FIGURE = math.log2(10)


class Unknown(NamedTuple):
    name: str
    value: float
    method: Callable[[float], Method]
    price: float
    is_scalar: bool


def parameters(inquiry: Inquiry, first_wrong: int) -> Iterator[Finding]:
    if np.count_nonzero(np.nan_to_num(inquiry.column.values)) < FEWEST_VALUES - 1:
        return
    if inquiry.telling.sum() < FEWEST_VALUES or inquiry.is_constant:
        return
    for unknowns in (_scalars(inquiry.method), _elements(inquiry.method, first_wrong)):
        guesses = [guess for unknown in unknowns if (guess := _guess(inquiry, unknown))]
        exact = False
        for misfit, unknown, values in sorted(guesses, key=lambda guess: guess[0]):
            if exact and misfit > 1.5 * min(guess[0] for guess in guesses):
                break
            for found in _confirmed(inquiry, unknown, values):
                exact |= found.fit.level == 0
                yield found
        if exact:
            return


def _scalars(method: Method) -> Iterator[Unknown]:
    for name, value in method.numbers().items():

        def changed(number: float, name: str = name) -> Method:
            return method.given(**{name: number})

        # The step is the least likely to be misread, and often acts only through K/dt.
        yield Unknown(name, value, changed, 15 if name == "dt" else 8, is_scalar=True)


def _elements(method: Method, first_wrong: int) -> Iterator[Unknown]:
    """One value of a series: any of a short one, or else one near the first wrong row."""
    for name, values in series_of(method).items():
        if values.size != max(values.shape):
            continue
        nearby = range(max(0, first_wrong - 2), min(values.size, first_wrong + 1))
        for index in range(values.size) if values.size <= SHORT else nearby:

            def changed(number: float, name: str = name, index: int = index) -> Method:
                series = method.arguments[name].copy()
                series.flat[index] = number
                return method.given(**{name: series})

            if math.isfinite(value := float(values.flat[index])):
                yield Unknown(f"{name}({index + 1})", value, changed, 16, is_scalar=False)


def _residuals(inquiry: Inquiry, unknown: Unknown, *, by_step: bool) -> Residuals:
    hand = inquiry.column.values
    weights = 1 / inquiry.column.unit if inquiry.subject.labels else 1 / peak(hand)

    def residuals(number: float) -> Array | None:
        if not (working := inquiry.exactly(unknown.method(number))):
            return None
        errors = (hand - padded(working.values, len(hand))) * weights
        if by_step:
            # Rounded coefficients that miss a sum of 1 add a share of the flow at each step.
            errors = errors[1:] - working.ratio * errors[:-1]
            flow = np.where(np.isnan(errors), 0, hand[1:])
            errors = errors - flow * np.nansum(errors * flow) / (flow @ flow)
        errors = np.where(
            np.isnan(errors) & np.isnan(hand[by_step:] + hand[: len(errors)]), 0, errors
        )
        return errors if np.isfinite(errors).all() else None

    return residuals


def _guess(inquiry: Inquiry, unknown: Unknown) -> tuple[float, Unknown, list[float]] | None:
    hand = inquiry.column.values
    scale = abs(unknown.value) or (peak(hand) / 10)
    found = least_squares(
        _residuals(inquiry, unknown, by_step=False), unknown.value, scale, wide=unknown.is_scalar
    )
    if not found:
        return None
    value, misfit = found
    rounds = unknown.is_scalar and len(inquiry.method.HABITS) > 1
    if not inquiry.subject.labels:
        typical = math.sqrt(misfit / np.isfinite(hand).sum())
        if typical > 0.1 + 4 * np.median(inquiry.column.unit) / peak(hand):
            return None
    values = [value]
    if rounds and inquiry.honest[0][1].ratio:
        refined = least_squares(_residuals(inquiry, unknown, by_step=True), value, scale)
        if refined and abs(refined[0] - value) < 0.5 * max(abs(value), scale):
            values.insert(0, refined[0])
    return misfit, unknown, values


def _confirmed(inquiry: Inquiry, unknown: Unknown, guesses: list[float]) -> Iterator[Finding]:
    """The shortest number near the guesses that fits, since people mistake round numbers."""
    around = unknown.is_scalar and len(inquiry.method.HABITS) > 1
    cause = "initial" if unknown.name.startswith(("initial", "S₀")) else "parameter"
    given = inquiry.method.arguments.get(unknown.name) if unknown.is_scalar else unknown.value
    given = None if given is None else unknown.value
    exact_only = False
    for figures, value in near(guesses, abs(unknown.value), around=around):
        if abs(value - unknown.value) <= SMALLEST_CHANGE * abs(unknown.value) and figures > 2:
            continue
        workings = inquiry.workings(unknown.method(value), [EXACT] if exact_only else None)
        if value != unknown.value and (found := inquiry.best(workings)):
            price = unknown.price + _BITS_A_FIGURE * figures
            yield from finding(cause, instead(unknown.name, value, given), found, price, figures)
            if found[0].level == 0 and found[1] == EXACT:
                return
            exact_only |= found[0].level == 0
