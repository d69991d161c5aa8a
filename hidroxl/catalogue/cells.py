"""Cells as the hosts deliver them: blanks, errors and the shape of a range."""

import datetime as dt
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

Rows = Sequence[Sequence[object]]

CLASSIC_ERRORS = {
    2000: "#NULL!",
    2007: "#DIV/0!",
    2015: "#VALUE!",
    2023: "#REF!",
    2029: "#NAME?",
    2036: "#NUM!",
    2042: "#N/A",
}
_ERRORS = CLASSIC_ERRORS | {2043: "#GETTING_DATA", 2045: "#SPILL!", 2050: "#CALC!"}
# COM carries cell error n as this offset plus n. xlwings passes the newer ones on as numbers.
COM_ERROR = -2146828288
COM_MISSING = -2147352572
DAY_ZERO = dt.datetime(1899, 12, 30)
_STRIDE = 64


@dataclass(frozen=True)
class Range:
    """Cells with their first and last blanks still in place, so that positions can be named."""

    rows: Rows

    @classmethod
    def of(cls, value: object) -> "Range":
        """A scalar is one cell, and a flat list is a column."""
        if hasattr(value, "__array__"):
            value = np.asarray(value).tolist()
        if not isinstance(value, list | tuple):
            return cls([[value]])
        if value and set(map(type, value)) <= {list, tuple}:
            widths = set(map(len, value))
            width = max(widths)
            if width == min(widths) > 0:
                return cls(value)
            return cls([[*row, *[None] * (max(width, 1) - len(row))] for row in value])
        return cls([[cell] for cell in value or [None]])

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.rows), len(self.rows[0])

    @property
    def size(self) -> int:
        return len(self.rows) * len(self.rows[0])

    @property
    def is_row(self) -> bool:
        return len(self.rows) == 1 < len(self.rows[0])

    @property
    def is_blank(self) -> bool:
        return all(map(is_blank, self.rows[0])) and not rows_in_use(self.rows)


def rows_in_use(rows: Rows) -> int:
    """How many there are above the trailing blanks, which in a whole column are a million."""
    stop = len(rows)
    while stop and all(map(is_blank, last := rows[stop - 1])):
        stop -= 1
        while stop > _STRIDE and rows[stop - 1] == last and _alike(rows[stop - _STRIDE : stop]):
            stop -= _STRIDE
    return stop


def _alike(rows: Rows) -> bool:
    return rows.count(rows[0]) == len(rows)


def is_blank(cell: object) -> bool:
    if isinstance(cell, str):
        return not cell.strip()
    return cell is None or (isinstance(cell, int) and cell == COM_MISSING)


def error_in(cell: object) -> str | None:
    """The spreadsheet error that a cell holds, if it holds one."""
    if isinstance(cell, str):
        text = cell.strip()
        known = text in _ERRORS.values() or text == "#N/D"
        return text if known or (text.startswith("#") and text.endswith(("!", "?"))) else None
    if isinstance(cell, int | float) and COM_ERROR + 2000 <= cell < COM_ERROR + 2100:
        return _ERRORS.get(int(cell) - COM_ERROR, "#ERROR!")
    return None
