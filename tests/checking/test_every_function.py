"""The checker against each function's own example, column by column."""

import math

import pytest

from hidroxl.catalogue import FUNCTIONS, call

NUMERIC = [f for f in FUNCTIONS.values() if not f.gives_text and not f.repeats]
SLOW = ("FREQ_COMPARE", "EVENT_FIT", "MUSKINGUM_NL_FIT")
each_function = pytest.mark.parametrize("function", NUMERIC, ids=lambda function: function.name)


def columns(function):
    """Each part of the result that holds numbers, with the name that picks it."""
    name, rows = function.name, call(function.name, function.example.arguments).value
    if not isinstance(rows, list):
        return {name: [rows]}
    if all(isinstance(cell, str) for cell in rows[0]):
        found = {f"{name}:{title}": cells for title, *cells in zip(*rows, strict=True)}
        return {k: v for k, v in found.items() if any(isinstance(cell, float) for cell in v)}
    if isinstance(rows[0][0], str):
        return {name: [value for _, value in rows]} | {f"{name}:{k}": [v] for k, v in rows}
    if len(rows) > 1 < len(rows[0]):
        return {f"{name}:{i}": list(cells) for i, cells in enumerate(zip(*rows, strict=True), 1)}
    return {name: [cell for row in rows for cell in row]}


def to_figures(cells, figures):
    return [float(f"{cell:.{figures}g}") if isinstance(cell, float) else None for cell in cells]


def diagnosis(function, name, hand):
    outcome = call("HAND_DIAGNOSE", [hand, name, *function.example.arguments])
    assert outcome.refusal is None
    return outcome.value[0]


@each_function
def test_its_own_values_are_right(function):
    parts = list(columns(function).items())
    for name, cells in parts[-1:] if function.name in SLOW else parts:
        peak = max(abs(cell) for cell in cells if isinstance(cell, float)) or 1
        decimals = max(0, 2 - math.floor(math.log10(peak)))
        fixed = [round(cell, decimals) if isinstance(cell, float) else None for cell in cells]
        is_block = len(cells) > 1 and name == function.name and len(parts) > 1
        for hand in (to_figures(cells, 17), to_figures(cells, 3), *[fixed] * (not is_block)):
            assert diagnosis(function, name, hand)[:2] == ["ok", 0], (name, hand)


@each_function
def test_a_planted_typo_is_found(function):
    parts = [(name, to_figures(cells, 4)) for name, cells in columns(function).items()]
    name, hand = [(name, hand) for name, hand in parts if any(hand)][-1]
    row = max(range(len(hand)), key=lambda i: abs(hand[i] or 0))
    text = f"{hand[row]:.3e}"
    first = text.startswith("-")
    wrong_digit = float(text[:first] + ("7" if text[first] < "5" else "2") + text[first + 1 :])
    for typo in (-hand[row], 10 * hand[row], wrong_digit)[-1 if function.name in SLOW else 0 :]:
        spoiled = [*hand[:row], typo, *hand[row + 1 :]]
        assert diagnosis(function, name, spoiled)[:2] == ["typo", row + 1], (name, spoiled)
