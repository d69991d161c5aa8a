"""The last digit that each hand value was written to."""

import numpy as np

from hidroxl.core.checks import Array

FULL_FIGURES = 10
_COLUMN = 5
# Below this, a number's last digit is near the end of what a float can hold.
NOTHING = 1e-200


def last_digits(hand: Array, right: Array, sources: Array | float = 0.0, *, alike: bool) -> Array:
    """0.01 for 12.34. A cell drops trailing zeros, so values that are `alike` speak for each other.

    Most of the column decides, since a misplaced point gives one value more decimals. A value
    taken as a difference of larger `sources` may have no more figures than they had.
    """
    written = np.isfinite(hand) & (hand != 0)
    magnitude = np.floor(np.log10(np.where(written, np.abs(hand), 1)))
    figures = _figures(np.where(written, hand, 1) / 10.0**magnitude)
    decimals = np.where(written, figures - 1 - magnitude, 0)
    sizes = np.nan_to_num(np.abs(right))
    if alike and written.any():
        many = len(np.unique(hand[written])) >= _COLUMN
        usual_figures = max(_most(figures[written]), 2 if many else 3)
        usual_decimals = _most(decimals[written])
        decade = np.floor(np.log10(np.broadcast_to(sources, hand.shape)))
        kept = usual_figures - 1 - np.maximum(magnitude, decade)
        # Where the sources gain a digit, the difference still shows the last one's decimals.
        gains = np.append(False, np.diff(decade) > 0) & (decade > magnitude)
        by_figures = np.where(written, np.where(gains, kept, np.maximum(decimals, kept)), np.inf)
        unit = 10.0 ** -np.minimum(by_figures, usual_decimals if many else max(usual_decimals, 0))
        unit *= _grid(hand[written] * 10.0**usual_decimals) ** (unit == 10.0**-usual_decimals)
    else:
        unit = 10.0 ** -np.maximum(decimals, np.minimum(0, 2 - magnitude))
    size = sizes.max() if alike else np.resize(sizes, len(hand))
    size = np.where(size > NOTHING, size, 1)
    finest = np.maximum(size, np.nan_to_num(np.abs(hand))) * 10.0**-FULL_FIGURES
    # A bare 0 is no rounding of 0.03.
    return np.asarray(np.maximum(np.minimum(unit, 10.0 ** np.floor(np.log10(size))), finest))


def _figures(mantissas: Array) -> Array:
    figures = np.full(len(mantissas), float(FULL_FIGURES))
    for count in range(FULL_FIGURES - 1, 0, -1):
        figures[np.abs(np.round(mantissas, count - 1) - mantissas) < 1e-12] = count
    return figures


def _most(counts: Array) -> float:
    ordered = np.sort(counts)
    return float(ordered[-1] if len(counts) < 3 else ordered[int(0.75 * (len(counts) - 1))])


def _grid(scaled: Array) -> float:
    """Values read off a graph go in fives or twos of their last digit."""
    distinct = np.unique(np.round(scaled))
    for step, fewest in ((5, 6), (2, 12)):
        if len(distinct) >= fewest and np.count_nonzero(distinct % step) <= len(distinct) // 8:
            return step
    return 1
