"""Follows a hand column along a working, and finds the rows that rounding cannot account for."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import chain, repeat

import numpy as np

from hidroxl.checking.working import Working
from hidroxl.core.checks import Array

# Shares of a working's rough errors. Careful work is held to the standard that it shows.
LEVELS = (1.0, 0.4, 0.15, 0.0)
# A wrong value might as well have been this much further off.
_SPREAD = 1.5
_HALF, _WHOLE = 0.500001, 0.999999


@dataclass(frozen=True)
class Column:
    """Hand values, NaN at a gap. `off` is how far each is from the right one, in its `unit`."""

    values: Array
    unit: Array
    off: Array
    may_truncate: bool
    rough: Array | float = 0.0


@dataclass(frozen=True)
class Fit:
    """`faults` maps a wrong row to its error, in tolerances. `slack` is a tolerance in units."""

    level: float
    faults: dict[int, float]
    slack: Array
    column: Column

    @property
    def bits(self) -> float:
        """The information that the rows which fit still hold: the less, the better the fit."""
        return float(np.nansum(np.log2(self.slack)))

    def evidence(self, free: int = 0) -> float:
        """How unlikely it is, in bits, that chance brought the wrong rows this near.

        Each `free` number can be chosen to match one row, so that row does not count.
        """
        ratios = np.nan_to_num(self.column.off / self.slack) * (_SPREAD if free else 1)
        return float(np.log2(np.sort(ratios[ratios > 1])[::-1][free:]).sum())


def compare(
    column: Column,
    working: Working,
    level: float,
    most_faults: int = 0,
    *,
    restart: int = -1,
    follow: bool = True,
    stop: bool = False,
) -> Fit | None:
    """None once more than `most_faults` rows are wrong; with `stop`, the fit up to there.

    It keeps the interval in which the error inherited from earlier rows must lie. With `follow`,
    each hand value narrows it, so a step is judged from the value that the person had. At row
    `restart`, the hand value is taken as it is.
    """
    faults: dict[int, float] = {}
    slack = []
    low = high = before = 0.0
    ratio, steps = working.ratio, working.steps
    # Truncation moves a number towards zero, by twice as much as rounding can.
    cut = _WHOLE if column.may_truncate else _HALF
    rows = zip(
        range(len(column.values)),
        *map(_each, (column.values, column.unit, column.rough)),
        *map(_each, (working.values, working.roundings, working.rough, working.drift)),
        strict=False,
    )
    for row, hand, unit, more, value, roundings, rough, drift in rows:
        if ratio:
            low, high = (low * ratio, high * ratio) if ratio > 0 else (high * ratio, low * ratio)
            step, before = steps * (unit if unit > before else before), unit
            low -= level * drift + step * (cut if value >= 0 else _HALF)
            high += level * drift + step * (_HALF if value >= 0 else cut)
        if hand != hand:
            slack.append(math.nan)
            continue
        above = unit * _HALF + level * (rough + more)
        below = max(above, unit * cut) + roundings * unit * cut
        above += roundings * unit / 2
        if value < 0:
            above, below = below, above
        error, reach = hand - value, (high - low + above + below) / 2
        if row == restart:
            low, high = (error - above, error + below) if ratio else (0, 0)
        elif not (low - below <= error <= high + above and reach < math.inf):
            faults[row] = abs(error - (low + high + above - below) / 2) / reach
            if len(faults) > most_faults:
                return Fit(level, faults, np.array(slack), column) if stop else None
            reach = math.nan
        elif follow and ratio:
            low, high = max(low, error - above), min(high, error + below)
        slack.append(reach / unit)
    return Fit(level, faults, np.array(slack), column)


def rounded_only(column: Column) -> Column:
    return replace(column, may_truncate=False)


def closest(column: Column, working: Working, restart: int = -1) -> Fit | None:
    """The fit with no faults at the strictest level that has one."""
    best = None
    for level in LEVELS:
        if not (fit := compare(column, working, level, restart=restart)):
            break
        best = fit
    return best and (compare(rounded_only(column), working, best.level, restart=restart) or best)


def _each(values: Array | float) -> Iterable[float]:
    """Lazily, since most comparisons fail in their first rows. Zeros follow a short series."""
    if isinstance(values, np.ndarray):
        return chain(values.data, repeat(0.0))
    return repeat(values)
