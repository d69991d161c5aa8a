"""Dates as cells hold them: serial numbers, real dates, or text."""

import datetime as dt
import re
from collections.abc import Iterable, Sequence
from typing import cast

import numpy as np
from numpy.typing import NDArray

from hidroxl.catalogue import text
from hidroxl.catalogue.cells import DAY_ZERO, error_in, is_blank
from hidroxl.core.checks import Array
from hidroxl.core.language import fold
from hidroxl.core.messages import UnreadableError, quote, warn

Moments = NDArray[np.datetime64]
_DAY = 86_400
# Below this, a number is far more likely a year or a day's number than a date before 1906.
_SERIALS = (2200, 146_000)
_MONTHS = {
    name: number
    for number, names in enumerate(
        [
            "ene jan",
            "feb",
            "mar",
            "abr apr",
            "may",
            "jun",
            "jul",
            "ago aug",
            "sep set",
            "oct",
            "nov",
            "dic dec",
        ],
        1,
    )
    for name in names.split()
}
_DATE = re.compile(
    r"(\d{1,4})(?:[-/. ]| de )(\d{1,2}|[a-z]{3,10})\.?(?:[-/. ]| de )(\d{1,4})"
    r"(?:[ t]+(\d{1,2}):(\d\d)(?::(\d\d)(?:\.\d+)?)? ?(?:([ap])\.? ?m\.?)?(?:z|[+-]\d\d:?\d\d)?)?"
)


def moments(name: str, cells: Sequence[object]) -> Moments:
    start = int(text.is_header(cells[0]) and not _DATE.fullmatch(fold(str(cells[0]))))
    kinds = set(map(type, cells[start:]))
    if kinds == {float}:
        days = np.array(cells[start:])
        if _SERIALS[0] < days.min() <= days.max() < _SERIALS[1]:
            return _after_day_zero(np.rint(days * _DAY))
    elif kinds and all(issubclass(kind, dt.datetime) for kind in kinds):
        given = cast("Sequence[dt.datetime]", cells[start:])
        naive = (cell.replace(tzinfo=None) if cell.tzinfo else cell for cell in given)
        return _of_datetimes(naive)
    return _of_datetimes(_one_by_one(name, cells, start))


def _of_datetimes(given: Iterable[dt.datetime]) -> Moments:
    """numpy's own conversion is ten times slower."""
    return _after_day_zero(np.floor([(moment - DAY_ZERO).total_seconds() for moment in given]))


def _after_day_zero(seconds: Array) -> Moments:
    return np.asarray(np.datetime64(DAY_ZERO, "s") + seconds.astype("timedelta64[s]"))


def _one_by_one(name: str, cells: Sequence[object], start: int) -> list[dt.datetime]:
    """Text is day first, unless one of its dates can only be month first."""
    matches = [_DATE.fullmatch(fold(c)) if isinstance(c, str) else None for c in cells]
    doubtful = [(int(m[1]), int(m[2])) for m in matches if m and len(m[1]) < 3 and m[2].isdigit()]
    day_first = any(first > 12 for first, _ in doubtful)
    month_first = not day_first and any(second > 12 for _, second in doubtful)
    if not (day_first or month_first) and any(first != second for first, second in doubtful):
        warn(
            f"{name}: ninguna fecha aclara el orden, y se leyeron como día/mes/año.",
            f"{name}: no date shows the order, so they were read as day/month/year.",
        )
    found = []
    for index in range(start, len(cells)):
        match, cell = matches[index], cells[index]
        try:
            found.append(_from_text(match, month_first) if match else _from_cell(cell))
        except (ValueError, KeyError, OverflowError):
            shown = quote("" if is_blank(cell) else error_in(cell) or cell)
            raise UnreadableError(
                f"{name}, celda {index + 1}: {shown} no es una fecha. Use día/mes/año o "
                "año-mes-día, con el año de cuatro cifras.",
                f"{name}, cell {index + 1}: {shown} is not a date. Use day/month/year or "
                "year-month-day, with a year of four digits.",
            ) from None
    return found


def _from_text(match: re.Match[str], month_first: bool) -> dt.datetime:
    day, month, year = match[1], match[2], match[3]
    if len(day) == 4:
        day, year = year, day
    elif month_first and month.isdigit():
        day, month = month, day
    if len(year) != 4:
        raise ValueError
    hours, minutes, seconds = (int(part or 0) for part in match.group(4, 5, 6))
    hours = hours % 12 + 12 * (match[7] == "p") if match[7] else hours
    if hours > 24 or minutes > 59:
        raise ValueError
    date = dt.datetime(int(year), int(month) if month.isdigit() else _MONTHS[month[:3]], int(day))
    return date + dt.timedelta(hours=hours, minutes=minutes, seconds=seconds)


def _from_cell(cell: object) -> dt.datetime:
    if isinstance(cell, dt.datetime):
        return cell.replace(tzinfo=None)
    if isinstance(cell, dt.date):
        return dt.datetime.combine(cell, dt.time())
    if isinstance(cell, bool) or not isinstance(cell, int | float | str):
        raise ValueError
    number = float(cell)
    if 17_000_000 < number < 23_000_000:
        return dt.datetime.strptime(f"{number:.0f}", "%Y%m%d")
    if not _SERIALS[0] < number < _SERIALS[1]:
        raise ValueError
    return DAY_ZERO + dt.timedelta(seconds=round(number * _DAY))
