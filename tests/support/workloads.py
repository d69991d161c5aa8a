"""A realistic call of every worksheet function on a chosen number of steps, as cells."""

import numpy as np

import hidroxl
from hidroxl.catalogue import FUNCTIONS
from tests.support.floods import flood, quietly

LEVELS = np.linspace(0, 6, 25)
POND = np.column_stack([100 + LEVELS, 4e5 * LEVELS + 2e4 * LEVELS**2, 12 * LEVELS**1.5])
PARAMETERS = [0.6, 3.4, 7.6, 13.2, 156.5, 6]


def floods(steps):
    """One flood every 200 steps."""
    return np.resize(flood(200, 30), steps)


def cells(value):
    """As a host delivers it: every number a float, and a series a column."""
    if isinstance(value, list | np.ndarray):
        rows = value.tolist() if isinstance(value, np.ndarray) else value
        return [[*map(cells, row)] if isinstance(row, list) else [cells(row)] for row in rows]
    return float(value) if type(value) is int else value


def _series(steps):
    """By the argument's name, which means the same in every function."""
    rng, count = np.random.default_rng(8), np.arange(1.0, steps + 1)
    inflow, rain = floods(steps), rng.gamma(0.6, 4, steps)
    outflow = quietly(hidroxl.muskingum, inflow, 6, 0.05, 1)
    measured, uh = outflow * rng.normal(1, 0.02, steps), flood(steps, steps / 8, 0, 1)
    return {
        **dict.fromkeys(("inflow", "flow", "series", "values", "direct_runoff"), inflow),
        **dict.fromkeys(("rain", "excess", "daily_rain", "intensity", "wind"), rain),
        **dict.fromkeys(("t", "times", "distances", "durations", "areas", "orders"), count),
        **dict.fromkeys(("outflow", "observed", "value"), measured),
        "simulated": outflow,
        "uh": uh,
        "iuh": uh,
        "curve": POND,
        "T": 1 + 99 * count / steps,
        "level": 100 + 6 * count / steps,
        "surface_area": 1e4 * count,
        "elevations": 100 + 5 * count**1.1,
        "bands": np.column_stack([count, count + 1, rng.uniform(1, 9, steps) * 9 / steps]),
        "sample": rng.gumbel(250, 90, steps).clip(20),
        "dates": 30_000 + count / 24,
        "CNs": rng.uniform(50, 95, steps),
        "temperature": rng.normal(3, 5, steps),
        "intensities": 90 / (count + 2),
        "cumulative_depths": 30 * count**0.3,
        "means": rng.uniform(30, 50, steps),
        "sds": rng.uniform(8, 12, steps),
        "years": rng.uniform(10, 40, steps).round(),
        "ids": count,
        "downstream_ids": count // 2,
        "counts": 3 * count[::-1],
        "lengths": 5 * count[::-1],
        "segments": 100 * np.exp(-count / steps),
    }


def _own(steps, series):
    """What differs from the function's example, besides its series."""
    storm, uh = series["rain"][:24], flood(40, 8, 0, 1)
    padded = np.pad(storm, (0, 200))
    event = quietly(hidroxl.event_model, padded, 1, 584, PARAMETERS, 48, 120, 15)[:200]
    noise = np.random.default_rng(3).normal(1, 0.02, steps)
    gates = np.vstack([[0, 0, 0.5, 1], np.column_stack([POND[:, :2], POND[:, 2] / 2, POND[:, 2]])])
    pulses = np.resize(storm, max(steps - 39, 1))
    synthetic = {"tp": steps / 5, "dt": 1}
    clark = {"tc": steps / 4, "K": steps / 16, "dt": 1}
    return {
        **{name: {"dt": 1} for name in ("PULS", "PULS_TABLE")},
        **{name: {"flow": 60} for name in ("CUNGE", "CUNGE_PARAMS", "NORMAL_FLOW")},
        **{name: {"T": 100} for name in ("FREQ_Q", "FREQ_CI")},
        **dict.fromkeys(("CLARK_UH", "CLARK_IUH", "CLARK_TABLE"), clark),
        **{name: {"perimeter": 60} for name in ("HYPSOMETRY", "SLOPE_INDEX")},
        "SCS_UH": synthetic,
        "LINSLEY_UH": {"dt": 8 / steps},
        "SNYDER_UH": {"dt": 100 / steps},
        "MUSKINGUM_NL": {"K": 1.5, "X": 0.1, "m": 1.3, "dt": 1},
        "PULS_CURVE": {"curve": np.column_stack([series["surface_area"], series["t"]])},
        "PULS_GATED": {
            "curves": [["level", "storage", 0.5, 1], *gates[1:].tolist()],
            "opening": 0.75 + np.sin(series["t"] / 20) / 4,
            "initial_level": 101,
        },
        "CONVOLVE": {"uh": uh},
        "CONVOLVE_TABLE": {"excess": storm[:10]},
        "UH_DERIVE": {"direct_runoff": np.convolve(pulses, uh), "excess": pulses, "method": None},
        "RECESSION_K": {"flow": series["segments"]},
        "DESIGN_RISK": {"years": 50},
        "GUMBEL_RAIN": {"duration": 2},
        "EVENT_FIT": {"rain": storm, "observed": np.resize(event, steps) * noise, "area": 584},
        "SNOW_EXCESS": {"bands": [[500 * i, 500 * i + 500, 20] for i in range(1, 6)]},
    }


def calls(steps):
    """For each function's name, its arguments by name."""
    series = _series(steps)
    own, found = _own(steps, series), {}
    routed = ["MUSKINGUM", series["inflow"], 6, 0.05, 1]
    for name, function in FUNCTIONS.items():
        names = [argument.name for argument in function.arguments]
        if function.repeats:
            by_hand = series["simulated"].round(1)
            by_hand[steps // 5] += 9
            found[name] = dict(enumerate([by_hand] * (names[0] == "hand") + routed))
            continue
        example = dict.fromkeys(names) | dict(zip(names, function.example.arguments, strict=False))
        found[name] = example | {n: series[n] for n in names if n in series} | own.get(name, {})
    return found


def as_cells(arguments):
    return [cells(value) for value in arguments.values()]
