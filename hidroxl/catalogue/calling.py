"""One call: cells in, checked values through the core, cells out."""

import difflib
import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest

import numpy as np

from hidroxl.catalogue.cells import Range, Rows
from hidroxl.catalogue.declaration import Function
from hidroxl.catalogue.registry import functions
from hidroxl.core.checks import Array
from hidroxl.core.language import Text, join
from hidroxl.core.messages import HidroError, UnreadableError, collect_warnings, quote
from hidroxl.core.results import Block, Table


@dataclass(frozen=True)
class Outcome:
    """`value` is a scalar or a list of rows; for a refusal, the error that the cell shows."""

    value: float | str | Rows
    warnings: Sequence[Text] = ()
    refusal: Text | None = None

    @property
    def explanation(self) -> Text:
        return self.refusal or join(" ", self.warnings or ["OK"])


def call(name: str, arguments: Sequence[object]) -> Outcome:
    """Call a worksheet function. No input makes this raise."""
    try:
        with collect_warnings() as warnings, np.errstate(all="ignore"):
            function = find(name)
            values, as_row = read_arguments(function, arguments)
            value = as_cells(function.core(**values), as_row)
    except HidroError as refusal:
        return Outcome(refusal.code, refusal=refusal.text)
    except Exception as fault:
        # A traceback would reach the cell as text, which IFERROR and MAX pass over.
        cause = f"{type(fault).__name__}: {fault}"
        reason = Text(
            f"Falla interna de hidroxl ({cause}). Repórtela junto con la fórmula.",
            f"Internal fault in hidroxl ({cause}). Please report it with the formula.",
        )
        return Outcome(UnreadableError.code, refusal=reason)
    return Outcome(value, warnings)


def find(name: str) -> Function:
    wanted = name.strip().upper()
    if wanted in functions():
        return functions()[wanted]
    near = ", ".join(difflib.get_close_matches(wanted[:64], functions(), 3, cutoff=0.3))
    raise UnreadableError(
        f"name = {quote(name)} no es una función de hidroxl." + (near and f" Parecidas: {near}."),
        f"name = {quote(name)} is not a hidroxl function." + (near and f" Similar: {near}."),
    )


def read_arguments(
    function: Function, arguments: Sequence[object]
) -> tuple[dict[str, object], bool]:
    """What the core takes, and whether its series is to be shown as a row."""
    ranges = [Range.of(argument) for argument in arguments]
    declared = [argument for argument in function.arguments if not argument.repeats]
    given, rest = ranges[: len(declared)], ranges[len(declared) :]
    if not function.repeats and not all(cells.is_blank for cells in rest):
        raise UnreadableError(
            f"Sobran argumentos: hay {len(ranges)} y la forma es {function.signature}.",
            f"Too many arguments: there are {len(ranges)} and the form is {function.signature}.",
        )
    values, as_row = {}, False
    for argument, cells in zip_longest(declared, given):
        if cells is not None and not cells.is_blank:
            values[argument.name] = argument.reader.read(argument.name, cells)
            as_row |= argument.name == function.along and cells.is_row
        elif not argument.optional:
            raise UnreadableError(
                f"Falta {argument.name}, o su celda está vacía. La forma es {function.signature}.",
                f"{argument.name} is missing, or its cell is empty. "
                f"The form is {function.signature}.",
            )
    if function.repeats:
        last = function.arguments[-1]
        values[last.name] = [last.reader.read(last.name, cells) for cells in rest]
    return values, as_row


def as_cells(result: object, as_row: bool) -> float | str | Rows:
    if isinstance(result, str | Text):
        return str(result)
    if isinstance(result, tuple) and any(isinstance(cell, str | Text) for cell in result):
        return [[as_cells(cell, False) for cell in result]]
    if isinstance(result, dict) and isinstance(next(iter(result.values())), list):
        rows = zip(*result.values(), strict=True)
        return [
            list(result),
            *(["" if c is None else as_cells(c, False) for c in row] for row in rows),
        ]
    if isinstance(result, dict):
        return _labelled(result)
    values = _finite(result)
    if values.ndim == 1:
        values = values[None, :] if as_row or isinstance(result, tuple) else values[:, None]
    cells: float | Rows = values.tolist()
    return cells


def _labelled(result: Block | Table) -> Rows:
    values = np.array(list(result.values()), dtype=np.float64)
    if values.ndim == 1:
        return [list(line) for line in zip(result, _finite(values).tolist(), strict=True)]
    # Only a table's first row has cells that are empty by design.
    first = values[:, 0]
    _finite(first[~np.isnan(first)])
    top = ["" if math.isnan(value) else value for value in first.tolist()]
    return [list(result), top, *_finite(values[:, 1:]).T.tolist()]


def _finite(result: object) -> Array:
    values = np.asarray(result, dtype=np.float64)
    if not np.isfinite(values).all():
        raise HidroError(
            "El resultado no es un número finito. Revise el tamaño de los argumentos.",
            "The result is not a finite number. Check the size of the arguments.",
        )
    return values
