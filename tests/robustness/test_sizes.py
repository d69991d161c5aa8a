"""Arguments that set a size, in a process with 1 GB of memory and 30 s of processor time."""

import json
import re
from pathlib import Path

from hidroxl.catalogue import FUNCTIONS, call
from hidroxl.core.language import LANGUAGES
from tests.support.capped import linux, run_capped

pytestmark = linux
ROWS = 1_048_576
CLARK = ("CLARK_UH", "CLARK_IUH", "CLARK_TABLE", "CLARK_HYDROGRAPH")
GUMBEL = ("GUMBEL_Q", "GUMBEL_YN", "GUMBEL_SN", "GUMBEL_KT", "GUMBEL_T", "GUMBEL_CI")


def rising(count):
    return [2.0 + i for i in range(count)]


def too_large():
    """A function, its changes from the example, and the limit that they pass."""
    steps = ("SCS_UH", "LINSLEY_UH", "SNYDER_UH", *CLARK, "EVENT_MODEL", "EVENT_TABLE", "RESAMPLE")
    yield from ((name, {"dt": 1e-9}, ROWS) for name in steps)
    yield from ((name, {key: 1e9}, ROWS) for name in CLARK for key in ("K", "tc"))
    yield from ((name, {"n": 1e12}, ROWS) for name in GUMBEL)
    yield "CLARK_UH", {"K": 1e6}, ROWS
    yield "SCS_UH", {"tp": 1e12}, ROWS
    yield "SNYDER_UH", {"Ct": 1e12}, ROWS
    yield "UH_DURATION", {"new_duration": 1e12}, ROWS
    yield "IUH_TO_UH", {"duration": 1e12}, ROWS
    yield "EVENT_MODEL", {"parameters": [1, 3, 7, 13, 150, 1e12]}, ROWS
    yield "GUMBEL_RAIN", {"T": rising(30_000), "duration": [rising(16_000)]}, ROWS
    yield "CONVOLVE", {"excess": rising(600_000), "uh": rising(600_000)}, ROWS
    yield "MUSKINGUM", {"reaches": 1e9}, 1000
    yield "MUSKINGUM", {"inflow": rising(200_000), "reaches": 1000}, 100_000_000
    yield "CUNGE", {"dx": 1e-9}, 10_000
    yield "CUNGE", {"dx": None, "dt": 1e12}, 10_000_000
    yield "CUNGE_CHANNEL", {"dx": 1e-9}, 10_000
    yield "CUNGE_CHANNEL", {"inflow": [5, 50, 5], "dt": 1e12}, 2_000_000
    yield "SAINT_VENANT", {"dx": 1e-9}, 5000
    yield "SAINT_VENANT", {"length": 1e-6}, 60_000
    yield "CONVOLVE_TABLE", {"excess": rising(50_000)}, 1000
    yield "UH_DERIVE", {"direct_runoff": rising(50_000), "method": None}, 2000
    yield "MUSKINGUM_FIT", dict.fromkeys(("inflow", "outflow"), rising(100_001)), 100_000
    yield "MUSKINGUM_NL_FIT", dict.fromkeys(("inflow", "outflow"), rising(50_000)), 2000
    yield "EVENT_FIT", {"observed": rising(50_000)}, 2000
    yield "FREQ_CI", {"T": rising(50_000)}, 200
    yield from ((name, {"sample": rising(50_000)}, 5000) for name in ("FREQ_Q", "FREQ_FIT"))
    yield "SNOW_EXCESS", {"bands": [[z, z + 1, 1] for z in rising(5000)]}, 1000


def changed(function, changes):
    names = [argument.name for argument in function.arguments]
    arguments = dict(zip(names, function.example.arguments, strict=False)) | changes
    return [arguments.get(name) for name in names]


def print_refusals():
    outcomes = (call(name, changed(FUNCTIONS[name], changes)) for name, changes, _ in too_large())
    print(json.dumps([outcome.explanation.en for outcome in outcomes]))


def print_largest_results():
    """Finds the arguments that set a size without being told them."""
    found = {}
    for function in FUNCTIONS.values():
        for argument, value in zip(function.arguments, changed(function, {}), strict=True):
            for extreme in () if isinstance(value, list) else (1e-20, 1e-8, 1e8, 1e20):
                outcome = call(function.name, changed(function, {argument.name: extreme}))
                cells = len(outcome.value) if isinstance(outcome.value, list) else 1
                found[f"{function.name} {argument.name} {extreme}"] = cells, outcome.explanation.en
    print(json.dumps(found))


def capped(job):
    done = run_capped(f"from {__name__} import *; {job.__name__}()", cwd=Path(__file__).parents[2])
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def test_too_large_a_size_is_refused_and_its_limit_is_in_the_reference():
    for (name, changes, limit), refusal in zip(too_large(), capped(print_refusals), strict=True):
        function = FUNCTIONS[name]
        # MUSKINGUM turns its limit on the work into one on `reaches`.
        told = limit // len(changes["inflow"]) if {"inflow", "reaches"} <= {*changes} else limit
        assert re.search(rf"\b{told}\b", refusal), (name, refusal)
        texts = [function.limits or function.method, *(a.help for a in function.arguments)]
        for lang in LANGUAGES:
            assert any(re.search(rf"\b{limit}\b", text[lang]) for text in texts), (name, limit)


def test_no_number_makes_a_function_outgrow_the_sheet_or_the_caps():
    results = capped(print_largest_results)
    assert len(results) > 1000
    assert {c: r for c, r in results.items() if r[0] > ROWS + 1 or "Internal fault" in r[1]} == {}
