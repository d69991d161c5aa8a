"""What a sheet says when its data are wrong, doubtful, or half the example's."""

import numpy as np
import pytest
from pytest import approx
from scipy.signal import lfilter

from hidroxl import workbooks
from hidroxl.workbooks.kit.parts import Input
from tests.workbooks.cases import flood
from tests.workbooks.sheets import in_engine, kept, typed

# A template, what is typed, the words of the fault, and a result that must then be withheld.
FAULTS = {
    "too long": ("muskingum", {"inflow": flood(501)}, "takes 500 rows", "peak_out"),
    "gap": ("muskingum", {"inflow": [5, None, 30, 9]}, "row 19 of the sheet", "peak_out"),
    "text": ("muskingum", {"inflow": [5, 7, "s/d", 9]}, "row 20 of the sheet", "peak_out"),
    "error": ("muskingum", {"inflow": [5, "=1/0", 9]}, "row 19 of the sheet", "peak_out"),
    "X": ("muskingum", {"X": 0.9}, "from 0 to 0.5", "peak_out"),
    "no K": ("muskingum", {"K": None}, "above 0", "peak_out"),
    "unequal": ("muskingum_calibration", {"outflow": flood(9)}, "must end together", "K"),
    "over the top": ("puls", {"inflow": [0, 300, 900, 300, 0]}, "curve at t = 4 h", "peak_out"),
    "unsorted": ("puls", {"level": {3: 7}}, "sort from low to high", "peak_out"),
    "opening": ("puls_gated", {"moves": {2: 9}}, "0 to 4 m", "peak_out"),
    "small step": ("clark", {"dt": 0.05}, "and takes 300", "peak_uh"),
    "text in a record": ("gumbel", {"record": [9, None, "12,5", 7]}, "leave it empty", "Q_T"),
    "mark": ("frequency", {"record": {4: -999}}, "0 or more", "log_mean"),
    "overlap": ("basin", {"band_upper": {5: 4000}}, "overlap", "mean_level"),
    "choice": ("scs_flood", {"moisture": "soaked"}, "dry, normal, wet", "peak_flood"),
    "a tenth period": ("scs_flood", {"periods": range(2, 12)}, "takes 9 rows", "n_floods"),
    "spillway": ("flood_study", {"crest_length": 1, "CN": 99, "T": 1e5}, "leaves", "summary_level"),
}
CAUTIONS = {
    "tail left": ("muskingum", {"inflow": {0: 1, 1: 9, 2: 4}}, "last rows are still the example's"),
    "observed left": ("muskingum", {"inflow": flood(30), "K": 7}, "Observed outflow: still holds"),
    "pond left": ("puls", {"inflow": flood(30)}, "Level h: still holds"),
    "clock": ("muskingum", {"dt": 0.5 / 24}, "type 0.5"),
    "negative": (
        "muskingum",
        {"inflow": [20, 20, 1100, 600, *[20] * 20], "observed": []},
        "falls to -158.3 m³/s",
    ),
    "cut": ("puls", {"inflow": [0, 20, 60]}, "ends before the outflow peaks"),
    "crest": ("puls", {"crest": 15}, "Add that level"),
    "smoothed": ("muskingum_inverse", {"X": 0}, "which is smoothed"),
    "two means": ("gumbel", {"record": flood(20)}, "The record is used"),
    "round": ("basin", {"perimeter": 120}, "too round"),
}


@pytest.mark.parametrize(("name", "entries", "words", "result"), FAULTS.values(), ids=FAULTS)
def test_a_fault_is_told_and_withholds_the_results(name, entries, words, result, recalculated):
    cells = recalculated(typed(kept(name), **entries))
    assert any(line.startswith("✖") and words in line for line in cells.checks), cells.checks
    assert cells[result] in ("", 0)
    assert len([cell for cell in cells.errors if not cell.startswith("aux")]) == (
        "=1/0" in str(entries)
    )


@pytest.mark.parametrize(("name", "entries", "words"), CAUTIONS.values(), ids=CAUTIONS)
def test_a_doubt_is_told(name, entries, words):
    cells = in_engine(typed(kept(name), **entries))
    assert any(line.startswith("⚠") and words in line for line in cells.checks), cells.checks
    assert not any(line.startswith("✖") for line in cells.checks) and cells.errors == []


@pytest.mark.parametrize("name", workbooks.templates())
def test_emptied_of_everything_it_shows_no_error(name):
    template = workbooks.templates()[name]
    inputs = [key for key, line in template.fields.items() if isinstance(line, Input)]
    cells = in_engine(typed(kept(name), **dict.fromkeys([*inputs, *template.typed])))
    assert cells.errors == []
    assert any(line.startswith("✖") for line in cells.checks)


def test_a_full_table_is_routed_and_says_that_it_will_not_all_print(recalculated):
    cells = recalculated(typed(kept("muskingum"), inflow=flood(500), K=2, X=0.25, dt=1))
    routed = lfilter([0, 0.5], [1, -0.5], np.array(flood(500)) - 8) + 8
    assert cells["outflow"] == approx(routed.tolist()) == cells["outflow_addin"]
    assert "of 500 rows will print" in cells.sheets["Muskingum"][1, 13]


def test_an_overwritten_formula_is_noticed(recalculated):
    assert "differ" in recalculated(typed(kept("muskingum"), outflow={7: 80})).checks[2]


def test_the_published_pond_goes_in_the_optional_columns():
    """FHWA HDS-2 (2002), example 7.2, which gives storage and discharge in place of contours."""
    pond = {
        "level": range(10), "surface": [], "crest": None, "crest_length": None, "dt": 0.5,
        "own_storage": [0, 200, 500, 900, 1400, 2100, 3400, 4000, 4700, 5400],
        "other_outflow": [0, 0.12, 0.36, 0.57, 0.74, 0.88, 0.99, 1.46, 2.33, 3.45],
        "inflow": [0, 0.3, 0.6, 0.85, 1.1, 1.4, 1.7, 1.4, 1.1, 0.85, 0.6, 0.3, 0],
    }  # fmt: skip
    cells = in_engine(typed(kept("puls"), **pond))
    published = [0, 0.11, 0.38, 0.59, 0.76, 0.89, 0.99, 1.44, 1.28, 1.03, 0.95, 0.88, 0.62]
    assert cells["spilled"] == approx(published, abs=0.011)
    assert not any(line.startswith("✖") for line in cells.checks)
