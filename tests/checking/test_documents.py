"""Columns that people worked and printed, with their own mistakes."""

from pathlib import Path

import numpy as np
import pytest

from hidroxl.catalogue import call

AREAS = [4.37, 11.12, 20.10, 24.23, 18.15, 22.03]


def table(name):
    return np.genfromtxt(Path(__file__).parents[1] / "data" / name, delimiter=",", names=True)


def diagnosis(*arguments):
    return call("HAND_DIAGNOSE", arguments).value[0]


def wrong_rows(*arguments):
    rows = call("HAND_CHECK", arguments).value[1:]
    return {number: row[2] for number, row in enumerate(rows, 1) if row[2] != "ok"}


def guadalquivir(period, name="MUSKINGUM", K=1.25, start=0):
    printed = table("guadalquivir_muskingum.csv")
    return printed[f"outflow_{period}"], name, printed[f"inflow_{period}"], K, 0.2, 0.5, start


@pytest.mark.parametrize("period", [25, 50])
def test_guadalquivir_is_right(period):
    assert diagnosis(*guadalquivir(period)) == ["ok", 0, "The calculation is right."]
    assert wrong_rows(*guadalquivir(period)) == {}


@pytest.mark.parametrize(
    ("name", "sentence"),
    [
        ("MUSKINGUM", "From row 2 on, C1 and C2 are swapped."),
        ("MUSKINGUM_TABLE:O@es", "Desde la fila 2, C1 y C2 están intercambiados."),
    ],
)
def test_guadalquivir_swaps_two_coefficients(name, sentence):
    assert diagnosis(*guadalquivir(100, name)) == ["swapped", 2, sentence]
    assert set(wrong_rows(*guadalquivir(100, name)).values()) == {"swapped"}


def test_guadalquivir_starts_from_zero():
    arguments = guadalquivir(25, start=None)
    assert diagnosis(*arguments) == [
        "initial",
        1,
        "The calculation starts from 0 instead of 28.18.",
    ]
    # The difference is 28.18 × 0.6ⁿ: 0.17 in row 11, and under a last digit from row 17 on.
    assert set(range(1, 12)) <= set(wrong_rows(*arguments)) <= set(range(1, 17))


def test_K_and_dt_cannot_be_told_apart():
    assert diagnosis(*guadalquivir(25, K=1.5)) == [
        "parameter",
        2,
        "From row 2 on, it uses K = 1.25 instead of 1.5. "
        "Another possibility: it uses dt = 0.6 instead of 0.5.",
    ]


def test_socuy():
    printed = table("socuy.csv")
    arguments = printed["outflow_pct"], "CLARK_TABLE:O", 554, 6, 3.5, 1, AREAS
    assert diagnosis(*arguments)[:2] == ["typo", 6]
    assert wrong_rows(*arguments) == {6: "typo", 14: "typo"}
    ordinates = printed["iuh_m3s_per_mm"]
    assert diagnosis(ordinates, "CLARK_IUH", *arguments[2:])[0] == "ok"
    assert diagnosis(ordinates, "CLARK_UH", *arguments[2:])[0] == "method"


def test_wilson():
    printed = table("wilson_storage.csv")
    arguments = 6 * printed["storage"], "REACH_STORAGE", printed["inflow"], printed["outflow"], 6
    assert diagnosis(*arguments) == ["typo", 20, "Row 20 reads 252 and should read 144."]
    assert wrong_rows(*arguments) == {20: "typo"}


def test_the_exam():
    arguments = [503.8, 2792.3], "GUMBEL_CI", 298.5, 113.128, 25, 50
    assert diagnosis(*arguments) == ["typo", 2, "Value 2 reads 2792.3 and should read 792.1."]
    assert wrong_rows(*arguments) == {2: "typo"}
    assert diagnosis(648.1, "GUMBEL_Q", *arguments[2:])[0] == "ok"


@pytest.mark.parametrize("reaches", [1, 2, 3, 4])
def test_guadalquivir_takes_minutes_for_hours(reaches):
    printed = table("guadalquivir_cunge.csv")
    printed, channel = printed[printed["T"] == 25], (1041.11, 4.711, 165, 0.008742)
    arguments = printed[f"out_{600 * reaches}m"], "CUNGE", printed["inflow"], *channel
    assert diagnosis(*arguments, 0.6 * reaches, 2.468 / 60, 0.6)[0] == "ok"
    assert diagnosis(*arguments, 0.6 * reaches, 2.468, 0.6)[0] == "units"
    assert diagnosis([2.12, 0.372], "CUNGE_PARAMS", *channel, 0.6, 2.468 / 60)[:2] == ["units", 1]


def test_chow_example_8_4_1():
    inflow = [93, 137, 208, 320, 442, 546, 630, 678, 691, 675, 634, 571, 477, 390, 329, 247]
    outflow = [85, 91, 114, 159, 233, 324, 420, 509, 578, 623, 642, 635, 603, 546, 479, 413]
    assert diagnosis(outflow, "MUSKINGUM", inflow, 2.3, 0.15, 1, 85)[0] == "ok"


def test_fhwa_hds2_example_7_2():
    storages = [0, 200, 500, 900, 1400, 2100, 3400, 4000, 4700, 5400]
    curve = list(
        zip(storages, [0, 0.12, 0.36, 0.57, 0.74, 0.88, 0.99, 1.46, 2.33, 3.45], strict=True)
    )
    inflow = [0, 0.3, 0.6, 0.85, 1.1, 1.4, 1.7, 1.4, 1.1, 0.85, 0.6, 0.3, 0]
    outflow = [0, 0.11, 0.38, 0.59, 0.76, 0.89, 0.99, 1.44, 1.28, 1.03, 0.95, 0.88, 0.62]
    storage = [0, 175, 545, 970, 1506, 2266, 3363, 3969, 3769, 3446, 2969, 2127, 1045]
    assert diagnosis(outflow, "PULS", inflow, curve, 0.5)[0] == "ok"
    assert diagnosis(storage, "PULS_TABLE:S", inflow, curve, 0.5)[0] == "ok"
    storage[4] = 1056
    assert wrong_rows(storage, "PULS_TABLE:S", inflow, curve, 0.5) == {5: "typo"}
