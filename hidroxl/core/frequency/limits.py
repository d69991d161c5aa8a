"""Confidence limits for a quantile, by fiducial simulation.

For each of many fixed sets of random probabilities, it finds the parameters under which that set
would have given the sample's own statistics. The limits are percentiles of those parameters'
quantiles. With a known shape this is exact; with a fitted one it carries the shape's uncertainty,
which a plain bootstrap understates.
"""

from functools import lru_cache

import numpy as np

from hidroxl.core.checks import Array
from hidroxl.core.frequency.distributions import Distribution
from hidroxl.core.frequency.estimators import linear_moments, product_moments
from hidroxl.core.frequency.families import ExtremeValue, Lognormal, Pearson, special

_SHAPES = {
    Lognormal: np.linspace(-2.5, 2.5, 41),
    ExtremeValue: np.linspace(-1.5, 1, 41),
    Pearson: 1.5 * np.sinh(np.linspace(-2.4, 2.4, 41)),
}
_GAMMA_SKEWS = np.geomspace(1e-3, 10, 61)
_SCORES = np.linspace(-5.5, 5.5, 1101)
_SEED = 1958


def _statistics(ordered: Array, by_moments: bool, tied: bool) -> Array:
    """A centre, a spread, and a measure of shape that neither moves."""
    centre, spread, skew = product_moments(ordered) if by_moments else linear_moments(ordered)
    return np.array([centre, spread, spread / centre if tied else skew])


@lru_cache(32)
def simulated(distribution: Distribution, n: int, by_moments: bool) -> tuple[Array, Array]:
    """The shapes tried, and each one's statistics for each set: (statistic, shape, set)."""
    family, tied = distribution.family, distribution.shape == "tied"
    shapes = {"zero": np.zeros(1), "tied": _GAMMA_SKEWS, "free": _SHAPES[type(family)]}[
        distribution.shape
    ]
    sets = int(np.clip(4_000_000 // (n * len(shapes)), 400, 40_000))
    # RandomState's stream is frozen, so the limits outlive a numpy upgrade.
    half = np.random.RandomState(_SEED).standard_normal((sets // 2, n))
    scores = np.sort(np.vstack([half, -half]))
    place = np.clip((scores - _SCORES[0]) / (_SCORES[1] - _SCORES[0]), 0, len(_SCORES) - 1.001)
    below, share = place.astype(int), place % 1
    found = []
    for shape in shapes:
        curve = family.quantile(special().ndtr(-_SCORES), shape) + (2 / shape if tied else 0)
        ordered = curve[below] + share * np.diff(curve)[below]
        found.append(np.nan_to_num(_statistics(ordered, by_moments, tied)))
    return shapes, np.stack(found, axis=1)


def limits(
    distribution: Distribution,
    values: Array,
    by_moments: bool,
    exceedances: Array,
    confidence: float,
    dry: int,
) -> Array:
    """A row of lower and upper for each exceedance. `dry` counts the zeros left out of `values`."""
    tied = distribution.shape == "tied"
    centre, spread, lean = _statistics(distribution.transformed(values), by_moments, tied)
    with np.errstate(all="ignore"):
        shapes, drawn = simulated(distribution, len(values), by_moments)
    sets = np.arange(drawn.shape[2])
    rising = np.maximum.accumulate(drawn[2], axis=0)
    above = np.clip((rising < lean).sum(axis=0), min(1, len(shapes) - 1), len(shapes) - 1)
    below = np.maximum(above - 1, 0)
    gap = np.maximum(rising[above, sets] - rising[below, sets], 1e-300)
    share = np.clip(lean - rising[below, sets], 0, gap) / gap
    shape = shapes[below] + share * (shapes[above] - shapes[below])
    # Each set's statistics, measured from the mean of its distribution.
    offsets = 2 / shapes[:, None] if tied else np.zeros((len(shapes), 1))
    their_centre, their_spread = (
        table[below, sets] + share * (table[above, sets] - table[below, sets])
        for table in (drawn[0] - offsets, drawn[1])
    )
    wet = np.random.RandomState(_SEED).beta(len(values) + 0.5, dry + 0.5, len(sets)) if dry else 1.0
    tails = 50 * (1 - confidence), 50 * (1 + confidence)
    rows = []
    for exceedance in exceedances:
        standard = distribution.family.quantile(np.minimum(exceedance / wet, 1 - 1e-12), shape)
        quantiles = distribution.restored(
            centre + spread * (standard - their_centre) / np.maximum(their_spread, 1e-30)
        )
        quantiles = np.where(exceedance < wet, np.minimum(quantiles, 1e300), 0)
        rows.append(np.percentile(quantiles, tails))
    return np.array(rows)
