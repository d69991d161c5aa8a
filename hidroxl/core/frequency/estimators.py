"""Fitting a distribution by moments, L-moments or maximum likelihood."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from hidroxl.core.checks import Array
from hidroxl.core.frequency.distributions import Distribution, Fit
from hidroxl.core.frequency.families import ExtremeValue, special
from hidroxl.core.frequency.gumbel import reduced_moments
from hidroxl.core.messages import HidroError, num

METHODS = {
    "moments": ("momentos", "momentos ordinarios", "MOM"),
    "lmoments": ("momentos-L", "momentos lineales", "L-momentos", "LMOM"),
    "mle": ("máxima verosimilitud", "maximum likelihood", "MV", "ML"),
}


def product_moments(values: Array) -> tuple[Any, Any, Any]:
    """The mean, and the deviation and skew with their usual corrections, along the last axis."""
    n, mean, deviation = values.shape[-1], values.mean(axis=-1), values.std(axis=-1, ddof=1)
    standard = (values - mean[..., None]) / deviation[..., None]
    return mean, deviation, n / ((n - 1) * (n - 2)) * (standard * standard * standard).sum(axis=-1)


def linear_moments(ordered: Array, count: int = 3) -> tuple[Any, ...]:
    """l1, l2 and then the ratios t3 …, unbiased, of values that rise along the last axis."""
    n, mean = ordered.shape[-1], ordered.mean(axis=-1)
    rank, centred = np.arange(n), ordered - mean[..., None]

    def moment(order: int) -> Any:
        weights, falling = np.zeros(n), np.ones(n)
        for k in range(order + 1):
            weights += (-1) ** (order - k) * math.comb(order, k) * math.comb(order + k, k) * falling
            falling = falling * (rank - k) / max(n - 1 - k, 1)
        return centred @ weights / n

    spread = moment(1)
    return mean, spread, *(moment(order) / spread for order in range(2, count))


def fitted(distribution: Distribution, values: Array, method: str) -> Fit:
    """`values` rise, vary, and are positive where the distribution needs that."""
    data, family = distribution.transformed(values), distribution.family
    if method == "mle":
        return _most_likely(distribution, data)
    centre, spread, skew = map(
        float, product_moments(data) if method == "moments" else linear_moments(data)
    )
    theory = family.moments if method == "moments" else family.l_moments
    if distribution.shape == "tied":
        shape = _shape_for(lambda g: theory(g)[1] * g / 2, spread / centre, 0, family.shapes[1])
        return Fit(distribution, centre, centre * shape / 2, shape)
    shape = (
        _shape_for(lambda s: theory(s)[2], skew, *family.shapes)
        if distribution.shape == "free"
        else 0.0
    )
    mean, deviation = theory(shape)[:2]
    if method == "moments" and distribution.shape == "zero" and isinstance(family, ExtremeValue):
        mean, deviation = reduced_moments(len(data))
    return Fit(distribution, centre - spread * mean / deviation, spread / deviation, shape)


def _shape_for(
    statistic: Callable[[float], float], wanted: float, low: float, high: float
) -> float:
    from scipy.optimize import brentq

    if not statistic(low) < wanted < statistic(high):
        raise HidroError(
            f"sample es demasiado asimétrica ({num(wanted)}) para esta distribución. Revise sus "
            "valores extremos, o use otra.",
            f"sample is too skewed ({num(wanted)}) for this distribution. Check its extreme "
            "values, or use another.",
        )
    return float(
        brentq(
            lambda shape: statistic(shape) - wanted,
            low,
            high,
            xtol=1e-300,
            rtol=1e-14,
            maxiter=2000,
        )
    )


def _most_likely(distribution: Distribution, data: Array) -> Fit:
    centre, spread = float(data.mean()), float(data.std())
    if distribution.shape == "tied":
        gap = -float(np.log(data / centre).mean())
        shape = _shape_for(_log_gap, gap, 1e-15, distribution.family.shapes[1])
        return Fit(distribution, centre, centre * shape / 2, shape)
    found = _climbed(distribution, (data - centre) / spread)
    if found is None:
        raise HidroError(
            "La máxima verosimilitud no converge con sample: crece al pegar la cota de la "
            'distribución a un dato. Use method "momentos" o "momentos-L".',
            "Maximum likelihood does not converge on sample: it grows as the fitted bound closes "
            'on a value. Use method "moments" or "lmoments".',
        )
    return Fit(
        distribution, centre + spread * found[0], spread * math.exp(found[1]), [*found, 0.0][2]
    )


def _log_gap(skew: float) -> float:
    """ln(mean) − mean(ln) of a gamma distribution."""
    alpha = 4 / skew**2
    return (
        math.log(alpha) - float(special().digamma(alpha))
        if alpha < 1e4
        else (1 + 1 / (6 * alpha)) / (2 * alpha)
    )


def _climbed(distribution: Distribution, data: Array) -> list[float] | None:
    """Location, log scale and any shape at the best true summit: one where the slope is nil."""
    from scipy.optimize import minimize

    family, size = distribution.family, distribution.parameters
    low, high = family.likely

    def cost(point: Array) -> float:
        shape = float(point[2]) if size == 3 else 0.0
        if not (low < shape < high and abs(point[1]) < 50):
            return 1e300
        densities = family.log_density((data - point[0]) / math.exp(point[1]), shape)
        return min(float(point[1] - np.maximum(densities, -1e280).sum() / len(data)), 1e300)

    summits: list[Array] = []

    def is_known(point: Array) -> bool:
        return any(np.abs(point - summit).max() < 0.01 for summit in summits)

    def stop_if_known(point: Array) -> None:
        if is_known(point):
            raise StopIteration

    def climb(point: Array, reach: float) -> Array:
        options = {
            "xatol": 1e-8,
            "fatol": 1e-14,
            "maxfev": 1500,
            "initial_simplex": point + reach * np.eye(size + 1, size, -1),
        }
        found = minimize(cost, point, method="Nelder-Mead", callback=stop_if_known, options=options)
        return np.asarray(found.x)

    def slope(point: Array) -> float:
        return max(abs(cost(point + h) - cost(point - h)) / 2e-7 for h in 1e-7 * np.eye(size))

    lean = math.copysign(high, float((data**3).mean()))
    for shape in (0.0, 0.3 * lean, 0.7 * lean)[: 2 * size - 3]:
        mean, spread, _ = family.l_moments(shape)
        scale = float(linear_moments(data)[1]) / spread
        start = np.array([-scale * mean, math.log(scale), shape][:size])
        while cost(start) > 1e200 and start[1] < 10:
            start[1] += 0.2
        point = climb(start, 0.1)
        if is_known(point):
            continue
        if slope(point) > 1e-6:
            # A simplex can collapse short of the summit.
            point = climb(point, 0.01)
        if cost(point) < 1e200 and slope(point) < 1e-3:
            summits.append(point)
    return min(summits, key=cost).tolist() if summits else None
