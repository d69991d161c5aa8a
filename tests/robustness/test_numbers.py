"""Fuzzing the reader of numbers with units: it is right, or it refuses."""

import re
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from hidroxl.catalogue.cells import Range
from hidroxl.catalogue.readers import Number, Series
from hidroxl.core import units
from hidroxl.core.messages import HidroError

# From the units' definitions.
UNITS = [
    (units.TIME, {"": 1, "h": 1, "min": 1 / 60, "s": 1 / 3600, "días": 24, "horas": 1}),
    (units.FLOW, {"m³/s": 1, "m^3/s": 1, "l/s": 0.001, "cfs": 0.028316846592}),
    (units.BASIN_AREA, {"km²": 1, "ha": 0.01, "mi2": 2.589988110336, "acres": 0.0040468564224}),
    (units.SLOPE, {"%": 0.01, "‰": 0.001, "m/km": 0.001}),
]
PIECES = [*"0123456789", *".,' -+−e:/%\u00a0\t\0²٣５_", "000", "e308", "h", "min", "inf", "nan"]
scraps = st.lists(st.sampled_from(PIECES), min_size=1, max_size=7).map("".join)


def read(text, quantity):
    return Number(quantity).read("x", Range.of(text))


@settings(max_examples=500)
@given(
    st.integers(0, 10**9),
    st.text("0123456789", max_size=5),
    st.sampled_from([(".", ""), (",", ""), (".", ","), (",", "."), (",", " "), (".", "'")]),
    st.sampled_from([("", 1), ("+", 1), ("-", -1), ("−", -1)]),
    st.sampled_from([(q, *unit) for q, known in UNITS for unit in known.items()]),
    st.sampled_from(["", " ", "\u00a0", "  "]),
    st.booleans(),
)
def test_a_number_as_people_write_it(whole, decimals, marks, sign, unit, space, capitals):
    (point, thousands), (quantity, symbol, factor) = marks, unit
    digits = f"{whole:,}".replace(",", thousands) + (point + decimals if decimals else "")
    text = f"{space}{sign[0]}{digits}{space}{symbol.upper() if capitals else symbol}"
    if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", digits):
        with pytest.raises(HidroError, match="may be"):
            read(text, quantity)
    else:
        meant = sign[1] * float(Decimal(f"{whole}.{decimals}0")) * factor
        assert read(text, quantity) == approx(meant, rel=1e-12)


@settings(max_examples=1000)
@given(scraps | st.text(max_size=12))
def test_any_text_is_refused_by_name_or_read_with_all_its_digits(text):
    try:
        value = read(text, units.COUNT)
    except HidroError as refusal:
        assert refusal.text.es.startswith("x") and refusal.text.en.startswith("x")
    else:
        mantissa = re.sub(r"\D", "", text.lower().partition("e")[0]).strip("0")
        out_of_range = "e" in text.lower() and not 1e-300 < abs(value) < float("inf")
        assert out_of_range or Decimal(f"0.{mantissa}0") == approx(
            Decimal("0." + f"{abs(value):.15e}".partition("e")[0].replace(".", ""))
        )


@settings(max_examples=500)
@given(scraps)
def test_a_first_cell_that_starts_with_a_digit_is_never_dropped_as_a_header(scrap):
    try:
        values = Series().read("x", Range.of([f"1{scrap}", 2.0]))
    except HidroError as refusal:
        assert refusal.text.en.startswith("x, cell 1")
    else:
        assert len(values) == 2


@pytest.mark.parametrize("piece", ["1", "1.", "1,000", "1 ", "-", "1e", " de ", "a"])
def test_the_longest_text_that_a_cell_holds_is_refused_briefly(piece):
    with pytest.raises(HidroError) as refusal:
        read((piece * 32_767)[:32_766] + "!", units.TIME)
    assert len(refusal.value.text.en) < 200
