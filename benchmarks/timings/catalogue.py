"""Every worksheet function on 200 steps, through `hidroxl.udfs`."""

from collections.abc import Iterator
from functools import partial
from itertools import product

import numpy as np

from benchmarks.timings.measure import Row, best, summed_up, within
from hidroxl import udfs
from hidroxl.core.frequency import limits
from hidroxl.core.frequency.distributions import DISTRIBUTIONS
from tests.support.floods import flood
from tests.support.workloads import as_cells, calls

STEPS = 200
SEARCHES = {
    *("MUSKINGUM_FIT", "MUSKINGUM_NL_FIT", "EVENT_FIT", "UH_DERIVE", "FREQ_CI", "FREQ_COMPARE"),
    *("CUNGE_CHANNEL", "SAINT_VENANT", "HAND_CHECK", "HAND_DIAGNOSE"),
}
_FITTED = [
    {"distribution": name, "method": method}
    for name, method in product(DISTRIBUTIONS, ("moments", "lmoments", "mle"))
]
_FRONTS = {
    "a flood that rises in 4 steps": {"inflow": flood(STEPS, 4, 2)},
    "a sudden release": {"inflow": np.repeat([5.0, 100, 5], [10, 90, 100])},
}
_OPTIONS = {
    "MUSKINGUM_FIT": [{"method": "loop"}],
    "MUSKINGUM_NL": [{"form": "gill"}],
    "MUSKINGUM_NL_FIT": [{"form": "gill"}],
    "EVENT_FIT": [{"method": "rosenbrock"}],
    "BASEFLOW": [{"method": "filter"}, {"method": "recession"}],
    **dict.fromkeys(("FREQ_Q", "FREQ_FIT", "FREQ_CI"), _FITTED),
}
_HARDER = {
    **{
        name: {", ".join(option.values()): option for option in options}
        for name, options in _OPTIONS.items()
    },
    **dict.fromkeys(("CUNGE_CHANNEL", "SAINT_VENANT"), _FRONTS),
}


def _afresh(name: str, cells: list[object]) -> None:
    if name == "FREQ_CI":
        limits.simulated.cache_clear()
    result = getattr(udfs, name)(*cells)
    assert result not in ("#VALUE!", "#NUM!"), udfs.HIDRO_EXPLAIN(name, *cells)


def every_function() -> Iterator[Row]:
    quick, slow = [], []
    for name, usual in calls(STEPS).items():
        for label, changes in {"": {}, **_HARDER.get(name, {})}.items():
            searches = name in SEARCHES or "distribution" in changes
            call = partial(_afresh, name, as_cells(usual | changes))
            (seconds,) = best(call, rounds=3 if searches else 30)
            work = f"`{name}`, {label}" if label else f"`{name}`"
            (slow if searches else quick).append(within(work, seconds, 1 if searches else 1e-3))
    yield from summed_up("Calls on 200 steps, through `hidroxl.udfs`", quick)
    yield from summed_up("Fits, simulations, channel routings and the checker, likewise", slow)
