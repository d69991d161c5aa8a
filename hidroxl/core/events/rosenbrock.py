"""Rosenbrock's (1960) search with rotating axes, which scipy does not have."""

from collections.abc import Callable
from operator import le

import numpy as np

from hidroxl.core.checks import Array

_GROW, _SHRINK = 3.0, -0.5


def minimise(
    cost: Callable[[Array], float], start: Array, low: Array, high: Array, trials: int
) -> Array:
    """Steps along each axis. Once each has worked and failed, they turn to follow the path."""
    point, best, count = start, cost(start), len(start)
    axes, steps = np.eye(count), ((high - low) / 1000).tolist()
    moved, stage, lowest, highest = [0.0] * count, [0] * count, low.tolist(), high.tolist()
    for trial in range(trials):
        axis = trial % count
        reached = point + steps[axis] * axes[axis]
        values = reached.tolist()
        inside = all(map(le, lowest, values)) and all(map(le, values, highest))
        if inside and (found := cost(reached)) < best:
            point, best = reached, found
            moved[axis] += steps[axis]
            steps[axis] *= _GROW
            stage[axis] = max(stage[axis], 1)
        else:
            steps[axis] *= _SHRINK
            stage[axis] = 2 if stage[axis] or abs(steps[axis]) < 1e-9 else 0
        if min(stage) == 2:
            farthest = max(map(abs, moved))
            if farthest < 1e-7:
                break
            paths = np.cumsum((np.array(moved)[:, None] * axes)[::-1], axis=0)[::-1]
            turned, sizes = np.linalg.qr(paths.T)
            axes = (turned * np.where(sizes.diagonal() < 0, -1, 1)).T
            steps = (np.maximum(np.abs(sizes.diagonal()), farthest / 100) / 2).tolist()
            moved, stage = [0.0] * count, [0] * count
    return point
