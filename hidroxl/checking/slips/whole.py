"""Slips in the column as a whole: it is shifted, or it is in another unit."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hidroxl.checking.comparison import Column
from hidroxl.checking.inquiry import Finding, Inquiry
from hidroxl.checking.precision import last_digits
from hidroxl.checking.slips.evidence import finding
from hidroxl.checking.slips.factors import FACTORS, times
from hidroxl.checking.wording import places
from hidroxl.checking.working import peak
from hidroxl.core.checks import Array
from hidroxl.core.language import Text

MOST_ROWS = 12


def shifts(inquiry: Inquiry) -> Iterator[Finding]:
    if inquiry.subject.labels or inquiry.is_constant:
        return
    for size in range(1, min(MOST_ROWS, len(inquiry.right) // 2) + 1):
        for late in (size, -size):
            # An early column has a last row that nothing vouches for.
            column, price = _moved_back(inquiry, late), 5 if late > 0 else 7.5
            if column and (found := inquiry.best(inquiry.honest, column)):
                clause = Text("la serie ", "the series ") + lag(late)
                # The rows that it leaves unjudged must not make it look the better fit.
                judged = np.isfinite(found[0].slack).sum()
                unjudged = max(0, np.isfinite(inquiry.column.values).sum() - judged)
                for one in finding("shifted", clause, found, price):
                    yield replace(one, price=price + float(unjudged * one.fit.bits / judged))


def lag(late: int) -> Text:
    size = abs(late)
    rows = Text("una fila", "one row") if size == 1 else Text(f"{size} filas", f"{size} rows")
    if late > 0:
        return Text(f"va {rows.es} atrasada", f"is {rows.en} late")
    return Text(f"va {rows.es} adelantada", f"is {rows.en} early")


def _moved_back(inquiry: Inquiry, late: int) -> Column | None:
    """The rows that the shift left open may hold zeros, or repeat their neighbour."""
    whole, right = inquiry.whole, inquiry.subject.right
    hand = whole.values.copy()
    if late > 0:
        fillers = np.nan_to_num([0, right[0], hand[late]])
        if (np.abs(hand[:late, None] - fillers).min(axis=1) > whole.unit[:late]).any():
            return None
    elif len(written := np.flatnonzero(np.isfinite(hand))) > -late:
        last = written[late:]
        hand[last[np.isin(hand[last], (0, hand[written[late - 1]]))]] = np.nan

    def moved(values: Array, filler: float) -> Array:
        values = values[late:] if late > 0 else np.append(np.full(-late, filler), values)
        return values[: len(right)]

    values = moved(hand, np.nan)
    values = np.where(np.isnan(right[: len(values)]), np.nan, values)
    if np.count_nonzero(np.nan_to_num(values)) < 2:
        return None
    return replace(
        whole, values=values, unit=moved(whole.unit, whole.unit[0]), off=moved(whole.off, 0)
    )


def units(inquiry: Inquiry) -> Iterator[Finding]:
    column = inquiry.column
    hand, right = peak(column.values), peak(inquiry.right[np.isfinite(column.values)])
    if not hand or not right:
        return
    for size, names in FACTORS.items():
        for factor in (size, 1 / size):
            if not 0.6 < hand / right / factor < 1.6:
                continue
            values, unit = column.values / factor, column.unit / factor
            # The factor may be rounded too, and the column may have been rounded before it.
            rough = 0.002 * np.abs(values)
            if inquiry.telling.sum() >= 5:
                rough += np.minimum(4 * column.unit * max(1, 1 / factor), 0.03 * right)
                rough += 0.002 * right

            elif size not in (10, 100, 1000, 1e6):
                unit = np.maximum(unit, np.minimum(column.unit, 0.1))
            own = last_digits(values, inquiry.subject.right, alike=not inquiry.subject.labels)
            unit = np.maximum(unit, own)
            off = column.off * column.unit / factor / unit
            scaled = replace(column, values=values, unit=unit, off=off, rough=rough)
            if found := inquiry.best(inquiry.honest, scaled):
                clause = Text("el resultado está ", "the result is ") + times(factor, names)
                yield from finding("units", clause, found, 6)


def units_of_one(inquiry: Inquiry) -> Iterator[Finding]:
    """The values of a block each have their own unit, such as a K in minutes beside an X."""
    column = inquiry.column
    for row in np.flatnonzero(inquiry.telling).tolist() if inquiry.subject.labels else ():
        for size, names in FACTORS.items():
            for factor in (size, 1 / size):
                # A point one or two places out is more often a typo.
                if (
                    size in (10, 100)
                    or not 0.9 < column.values[row] / inquiry.right[row] / factor < 1.1
                ):
                    continue
                scale = np.where(np.arange(len(column.values)) == row, factor, 1)
                scaled = replace(column, values=column.values / scale, unit=column.unit / scale)
                if found := inquiry.best(inquiry.honest, scaled):
                    where = places(inquiry.subject, [row])
                    clause = where + Text(" está ", " is ") + times(factor, names)
                    yield from finding("units", clause, found, 7)
