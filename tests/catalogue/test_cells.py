import datetime as dt

import pytest
from pytest import approx

from hidroxl.catalogue import call
from hidroxl.catalogue.cells import Range
from hidroxl.catalogue.readers import Dates, Number, Record, Series
from hidroxl.core import units
from hidroxl.core.language import speaking
from hidroxl.core.messages import HidroError
from tests.support.awkward import whole_column


def series(cells):
    return Series().read("inflow", Range.of(cells)).tolist()


@pytest.mark.parametrize(
    ("cell", "quantity", "value"),
    [
        ("30 min", units.TIME, 0.5),
        ("1,5 d", units.TIME, 36),
        ("2 Días", units.TIME, 48),
        ("1:30", units.TIME, 1.5),
        ("0:00", units.TIME, 0),
        (dt.time(0, 30), units.TIME, 0.5),
        (dt.datetime(1899, 12, 31, 3, 42), units.TIME, 27.7),
        ("1.98 mi²", units.BASIN_AREA, 5.128176),
        ("2 %", units.FRACTION, 0.02),
        ("100 cfs", units.FLOW, 2.831685),
        ("1.250,5", units.FLOW, 1250.5),
        ("1,250.5", units.FLOW, 1250.5),
        ("1\u00a0250", units.FLOW, 1250),
        ("0,125", units.FLOW, 0.125),
        ("−1,5E2", units.FLOW, -150),
    ],
)
def test_numbers(cell, quantity, value):
    assert Number(quantity).read("x", Range.of(cell)) == approx(value)


@pytest.mark.parametrize(
    "cell",
    ["1.250", "1,250 h", "2 km", "1.2.3", "h", True, dt.date(2024, 1, 2), "2024-01-02", "#SPILL!"],
)
def test_what_is_not_a_time(cell):
    with pytest.raises(HidroError, match=r"^dt: "):
        Number(units.TIME).read("dt", Range.of(cell))


@pytest.mark.parametrize("header", ["Q", "Caudal (m³/s)", "I", "Q100", "100 años", "m3/s"])
def test_headers(header):
    assert series([header, 1, 2, None, ""]) == [1, 2]


@pytest.mark.parametrize(
    "cell", ["s/d", "NA", "-", "N/D", "1O", "l2", "12..5", "12,5*", "#N/A", -2146826243, None, True]
)
@pytest.mark.parametrize("position", [1, 2])
def test_a_bad_cell_is_refused_with_its_position(cell, position):
    cells = [1.0, 2.0, 3.0]
    cells[position - 1] = cell
    with pytest.raises(HidroError, match=f"inflow, cell {position}: "):
        series(cells)


def test_a_clock_fraction_draws_a_warning():
    (warning,) = call("SCS_UH", [10, 2, 1 / 48]).warnings
    assert "0:30" in warning.en


def test_explanations_follow_the_language():
    for lang, words in (("es", "debe estar entre"), ("en", "must be between")):
        with speaking(lang):
            assert words in call("HIDRO_EXPLAIN", ["MUSKINGUM", [1, 2], 1, 0.7, 1]).value


def test_a_series_past_the_limit_is_refused():
    assert "limit is 1048576" in call("MUSKINGUM", [[1.0] * 1_048_577, 1, 0, 1]).refusal.en


def test_a_whole_column_is_read_as_its_values():
    assert series(whole_column(["Q", 1.0, 2.0])) == [1, 2]
    for last in (3, 64, 65, 66, 129, 130, 1000):
        cells = [[1.0], *[[None]] * (last - 2), [2.0], *[[""]] * 70, *[[None]] * 200]
        assert Record().read("sample", Range.of(cells))[last - 1 :].tolist() == [2]


@pytest.mark.parametrize(
    "cells",
    [
        [45_351.0, 45_351.5, 3653.0],
        ["Fecha", 45_351, 45_351.499999999, 3653],
        [
            dt.datetime(2024, 2, 29),
            dt.datetime(2024, 2, 29, 12, 0, 0, 9),
            dt.datetime(1909, 12, 31),
        ],
        ["29/02/2024", dt.datetime(2024, 2, 29, 12, tzinfo=dt.UTC), dt.date(1909, 12, 31)],
    ],
)
def test_dates_are_the_same_however_they_arrive(cells):
    found = Dates().read("dates", Range.of(cells)).astype(str).tolist()
    assert found == ["2024-02-29T00:00:00", "2024-02-29T12:00:00", "1909-12-31T00:00:00"]
