"""Hands the checker a call and a hand range, and lays out what it finds."""

import inspect
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from hidroxl.catalogue.calling import as_cells, find, read_arguments
from hidroxl.catalogue.declaration import Function
from hidroxl.catalogue.naming import Name
from hidroxl.catalogue.picking import Parts, choices
from hidroxl.checking import Diagnosis, Subject, diagnose
from hidroxl.core.checks import Array
from hidroxl.core.language import Text
from hidroxl.core.messages import UnreadableError
from hidroxl.core.results import MixedTable


def verdicts(hand: Array, name: str, arguments: Sequence[object]) -> MixedTable:
    """A whole table's values come row by row."""
    hand, found = _examined(hand, Name.parse(name), arguments)
    right = np.column_stack([column.right for column in found]).ravel()
    codes = np.column_stack([np.where(c.wrong, c.cause, "ok") for c in found]).ravel().tolist()
    values = hand.ravel()
    count = np.flatnonzero(np.isfinite(values))[-1] + 1

    def shown(numbers: Array) -> list[float | str | Text | None]:
        return [None if number != number else number for number in numbers[:count].tolist()]

    return {
        "right": shown(right),
        "difference": shown(values - right),
        "verdict": [None if v is None else c for v, c in zip(shown(values), codes, strict=False)],
    }


def summary(hand: Array, name: str, arguments: Sequence[object]) -> tuple[str, int, Text | str]:
    """Of a whole table, the column that goes wrong first."""
    named = Name.parse(name)
    found = _examined(hand, named, arguments)[1]
    first = min(found, key=lambda column: column.first_row or np.inf)
    if first.cause == "ok":
        # The longest says the most: it tells of rounding, or of values to spare.
        first = max(found, key=lambda column: len(column.sentence.en))
    return first.cause, first.first_row, named.said(first.sentence)


def _examined(
    hand: Array, named: Name, arguments: Sequence[object]
) -> tuple[Array, list[Diagnosis]]:
    """The hand values, with a column for each diagnosis."""
    function = find(named.function)
    if function.gives_text or function.repeats:
        raise UnreadableError(
            f"name: {function.name} no da números que revisar.",
            f"name: {function.name} gives no numbers to check.",
        )
    given = read_arguments(function, arguments)[0]
    result = function.core(**given)
    if not isinstance(result, np.ndarray) or not np.isfinite(result).all():
        as_cells(result, as_row=False)  # It refuses what the call's own cell would.
    parts = Parts.of(result)
    if parts.is_table and not named.pick:
        _check_whole_table(function.name, hand, parts)
        columns = zip(hand.T, parts.columns, strict=True)
        return hand, [_in_table(v, _subject(function, given, parts, key)) for v, key in columns]
    if min(hand.shape) > 1:
        shape = " × ".join(map(str, hand.shape))
        raise UnreadableError(
            f"hand: debe ser una sola fila o columna, y es de {shape}. Deje solo los valores.",
            f"hand: must be one row or one column, and is {shape}. Select the values alone.",
        )
    key = named.pick and parts.key(function.name, named.pick)
    subject = _subject(function, given, parts, key)
    if np.isnan(subject.right).all():
        raise UnreadableError(
            f"name: la columna {key} de {function.name} no tiene números.",
            f"name: column {key} of {function.name} holds no numbers.",
        )
    return hand.reshape(-1, 1), [diagnose(hand.ravel(), subject)]


def _check_whole_table(function: str, hand: Array, parts: Parts) -> None:
    keys = list(parts.columns)
    if hand.shape[1] != len(keys):
        raise UnreadableError(
            f'name: {function} da una tabla. Elija una columna, como en "{function}:{keys[-1]}", '
            f"o dé en hand las {len(keys)}: {choices(keys)}.",
            f'name: {function} gives a table. Pick a column, as in "{function}:{keys[-1]}", '
            f"or give all {len(keys)} in hand: {choices(keys)}.",
        )


def _in_table(hand: Array, subject: Subject) -> Diagnosis:
    found = diagnose(np.ascontiguousarray(hand), subject)
    if found.cause == "ok":
        return found
    title = Text(f"Columna {subject.column}. ", f"Column {subject.column}. ")
    return replace(found, sentence=title + found.sentence)


def _subject(function: Function, given: dict[str, object], parts: Parts, key: str) -> Subject:
    bound = inspect.signature(function.core).bind(**given)
    bound.apply_defaults()
    mixed = not (key or parts.is_series)
    return Subject(
        function.name,
        bound.arguments,
        {argument.name: argument.reader.quantity for argument in function.arguments},
        lambda arguments: Parts.of(function.core(**arguments)).values(key),
        parts.values(key),
        key,
        list(parts.columns) if mixed else (),
    )
