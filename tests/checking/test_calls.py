"""What the two worksheet functions take and give."""

import pytest
from pytest import approx

from hidroxl.catalogue import call
from hidroxl.core.language import speaking

# With K = dt and X = 0, each outflow is the mean of three numbers.
INFLOW, OUTFLOW = [9, 36, 27, 18, 9, 10, 5], [9, 18, 27, 24, 17, 12, 9]
REACH = INFLOW, 1, 0, 1
GUMBEL = 298.5, 113.128, 25, 50
CHANNEL = 1041.11, 4.711, 165, 0.008742, 0.6, 2.468 / 60


def diagnosis(*arguments):
    return call("HAND_DIAGNOSE", arguments).value[0]


def check(*arguments):
    return call("HAND_CHECK", arguments).value[1:]


def refusal(*arguments):
    first, second = (call(name, arguments) for name in ("HAND_CHECK", "HAND_DIAGNOSE"))
    assert first.value == second.value
    return first.value, first.refusal.en


def test_a_template_passes_long_ranges_with_gaps():
    hand = ["", None, 27, "-", 71, *[""] * 495]
    assert check(hand, "MUSKINGUM", INFLOW + [""] * 493, 1, 0, 1, "") == [
        [9, "", ""],
        [approx(18), "", ""],
        [approx(27), approx(0), "ok"],
        [approx(24), "", ""],
        [approx(17), approx(54), "typo"],
    ]


@pytest.mark.parametrize("hand", [OUTFLOW[:3], [OUTFLOW], ["O", *OUTFLOW], [["O", "9", "18,0"]], 9])
def test_the_shapes_of_a_hand_range(hand):
    assert diagnosis(hand, "MUSKINGUM", *REACH)[:2] == ["ok", 0]


def test_more_values_than_the_result_has():
    code, row, sentence = diagnosis([*OUTFLOW, 6, 4], "MUSKINGUM", *REACH)
    assert (code, row) == ("unexplained", 8)
    assert "rows 8 and 9" in sentence
    assert check([*OUTFLOW, 6], "MUSKINGUM", *REACH)[-1] == ["", "", "unexplained"]
    assert diagnosis([0, *OUTFLOW], "MUSKINGUM", *REACH)[:2] == ["shifted", 1]
    code, _, sentence = diagnosis([0, 10, 25, 10, 0, 0], "CONVOLVE", [1, 2], [0, 10, 5, 0])
    assert code == "ok"
    assert "row 6" in sentence


@pytest.mark.parametrize(
    ("name", "arguments", "right"),
    [
        ("gumbel_ci:2", GUMBEL, 792.1),
        ("CUNGE_PARAMS:X", CHANNEL, 0.372),
        ("CUNGE_PARAMS: x @EN", CHANNEL, 0.372),
        ("CUNGE_PARAMS:2", CHANNEL, 0.372),
        ("MUSKINGUM:3", REACH, 27),
        ("MUSKINGUM_TABLE:2", REACH, 9),
        ("CLARK_IUH:2", (554, 6, 3.5, 1, [4.37, 11.12, 20.10, 24.23, 18.15, 22.03]), 1.68),
        ("PULS_TABLE:2s/dt-o", (INFLOW, [[0, 0], [360000, 100]], 1), 9),
    ],
)
def test_picks(name, arguments, right):
    assert check(right, name, *arguments) == [[approx(right, rel=2e-3), approx(0, abs=0.05), "ok"]]


def test_a_whole_table():
    rows = [["t", "I", "a", "b", "c", "O"], [0, 9, "", "", "", 9], [1, 36, 12, 3, 3, 18]]
    rows += [[2, 27, 9, 12, 6, 27], [3, 18, 6, 9, 9, 42]]
    assert diagnosis(rows, "MUSKINGUM_TABLE", *REACH) == [
        "typo",
        4,
        "Column O. Row 4 reads 42 and should read 24.",
    ]
    verdicts = [row[2] for row in check(rows, "MUSKINGUM_TABLE", *REACH)]
    assert verdicts == ["ok", "ok", "", "", "", *["ok"] * 18, "typo"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ((OUTFLOW, "MUSKINGUM_TABLE", *REACH), "t, I, C0·I2, C1·I1, C2·O1, O"),
        ((OUTFLOW, "MUSKINGUM_TABLE:Q", *REACH), "t, I, C0·I2, C1·I1, C2·O1, O"),
        ((1, "GUMBEL_CI:4", *GUMBEL), "1, 2, 3"),
        ((1, "MUSKINGUM:0", *REACH), "1–7"),
        ((1, "MUSKINGUM@fr", *REACH), "Similar: MUSKINGUM"),
        ((1, "HIDRO_VERSION"), "gives no numbers"),
        ((1, "HAND_CHECK", 1, "GUMBEL_YN", 25), "gives no numbers"),
        (([[0, 9], [1, 18]], "MUSKINGUM", *REACH), "one row or one column"),
        (([9, "1O", 27], "MUSKINGUM", *REACH), "hand, cell 2"),
        (([9, "#DIV/0!"], "MUSKINGUM", *REACH), "hand, cell 2"),
        ((["O", "-", None], "MUSKINGUM", *REACH), "holds no numbers"),
        ((["", ""], "MUSKINGUM", *REACH), "hand is missing"),
    ],
)
def test_refusals(arguments, words):
    error, reason = refusal(*arguments)
    assert error == "#VALUE!"
    assert words in reason


def test_the_checked_call_refuses_and_warns_as_it_would_alone():
    refused = call("MUSKINGUM", [INFLOW, 1, 0.6, 1])
    assert refusal(OUTFLOW, "MUSKINGUM", INFLOW, 1, 0.6, 1) == ("#NUM!", refused.refusal.en)
    for K in (0.4, 1):
        arguments = [INFLOW, K, 0, 1]
        checked = call("HAND_DIAGNOSE", [[9, 3, 50, 2, 44, 8], "MUSKINGUM", *arguments])
        assert checked.warnings == call("MUSKINGUM", arguments).warnings
    assert not call("HAND_DIAGNOSE", [[3, 50, 2, 44], "LINEAR_RESERVOIR", INFLOW, 1, 1]).warnings


@pytest.mark.parametrize("system", ["es", "en"])
def test_the_suffix_fixes_the_language(system):
    with speaking(system):
        assert diagnosis(9, "MUSKINGUM@es", *REACH)[2] == "El cálculo está bien."
        assert diagnosis(9, "MUSKINGUM@en", *REACH)[2] == "The calculation is right."
        assert "debe" in call("HIDRO_EXPLAIN", ["GUMBEL_YN:1@es", 1]).value
        assert "must" in call("HIDRO_EXPLAIN", ["GUMBEL_YN@en", 1]).value


def test_a_carried_slip_marks_the_rows_that_it_reaches():
    # 72 for 27, then (18 + 27 + 72)/3 = 39, (9 + 18 + 39)/3 = 22, and so on; all times 1.11.
    hand = [round(1.11 * flow, 2) for flow in (9, 18, 72, 39, 22, 41 / 3, 86 / 9)]
    reach = [1.11 * flow for flow in INFLOW], 1, 0, 1
    assert diagnosis(hand, "MUSKINGUM", *reach)[:2] == ["carried", 3]
    assert [row[2] for row in check(hand, "MUSKINGUM", *reach)] == ["ok"] * 2 + ["carried"] * 5


def test_a_miscopied_pulse_is_named():
    # 1, 5 and 2 mm on the ordinates 0, 10.25, 30.5, 20.75, 5.5 and 0.
    hand = [0, 10.25, 81.75, 193.75, 170.25, 69, 11, 0]
    found = diagnosis(hand, "CONVOLVE", [1, 3, 2], [0, 10.25, 30.5, 20.75, 5.5, 0])
    assert found == ["parameter", 3, "From row 3 on, it uses excess(2) = 5 instead of 3."]


def test_a_unit_hydrograph_that_was_not_scaled_to_one_millimetre():
    hand = [0, 5.2, 10.4, 7.29, 4.17, 1.06, 0]
    code, _, sentence = diagnosis(hand, "SCS_UH", 100, 2, 1, "triangular")
    assert code == "parameter"
    assert "normalize = FALSE" in sentence


def test_few_values_are_not_explained_by_adjusting_a_number():
    # Some sd gives any one value, and some mean with it any two.
    assert diagnosis(701.37, "GUMBEL_Q", *GUMBEL)[0] == "unexplained"
    assert diagnosis([526.72, 697.91], "GUMBEL_Q", *GUMBEL[:3], [10, 50])[0] == "unexplained"
    assert diagnosis(720.3, "GUMBEL_Q", *GUMBEL) == [
        "parameter",
        1,
        "It seems that it uses T = 100 instead of 50.",
    ]


def test_a_coarse_value_is_no_rounding_of_a_small_one():
    assert diagnosis(0, "CHANNEL_SLOPE", [0, 52], [3400, 1892])[0] == "unexplained"
    assert diagnosis([2, 1, 2], "STRAHLER", [3, 1, 2], [None, 3, 3])[:2] == ["typo", 3]


def test_sub_reaches_with_a_steady_lateral_flow():
    found = diagnosis([3, 40, 2, 50, 7, 9], "MUSKINGUM", INFLOW, 2, 0.1, 1, None, 2, 3)
    assert found[:2] == ["unexplained", 1]


@pytest.mark.parametrize("scale", [5e-324, 1e-307, 1e-159])
def test_vanishing_hand_values_are_unexplained(scale):
    assert diagnosis([value * scale for value in OUTFLOW], "MUSKINGUM", *REACH)[0] == "unexplained"
