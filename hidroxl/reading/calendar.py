"""Dates and clock times, in one column or spread over several."""

import datetime as dt
import re

import numpy as np

from hidroxl.catalogue import dates
from hidroxl.core.checks import Array
from hidroxl.core.language import fold
from hidroxl.core.messages import UnreadableError, collect_warnings
from hidroxl.reading import kinds, values, vocabulary
from hidroxl.reading.table import Column, Table

_SHORT_YEAR = re.compile(r"(\d{1,2}[-/.](?:\d{1,2}|[^\W\d]{3,10})[-/.])(\d\d)(?!\d)(.*)")
_PACKED = re.compile(r"(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)?(?:00)?")
_LAST_SHORT_YEAR = 40


def moments(table: Table, first: Column | None = None) -> tuple[Array, list[Column]] | None:
    """Hours since 1970, and the columns that give them."""
    date = first or _fullest(table.having("date"))
    year, month, day = (_fullest(table.having(role)) for role in ("year", "month", "day"))
    clocks = table.having("clock") or [c for c in table.having("time") if _is_of_day(c)]
    if date:
        hours, used = _dates(table, date, bool(clocks)), [date]
        if (hours % 24).any():
            return hours, used
    elif month and (year or day):
        used = [column for column in (year, month, day) if column]
        hours = _assembled(table, year, month, day)
    elif day and clocks:
        hours, used = 24 * whole_numbers(table, day, 0, 100_000), [day]
    else:
        return None
    # Beside dates that never repeat, a time of day with blanks is only a remark on each peak.
    if clocks and len(set(hours)) == len(hours) and not _is_full(clocks[0]):
        return hours, used
    minutes = [c for c in clocks[1:] if c.unit and c.unit.symbol == "min"]
    for column in clocks[:1] + minutes[:1]:
        hours = hours + _time_of_day(table, column)
        used.append(column)
    return hours, used


def _fullest(columns: list[Column]) -> Column | None:
    """The first, unless it is mostly empty, as "year of the last higher peak" is."""
    return max(columns, key=_is_full, default=None)


def _is_full(column: Column) -> bool:
    return all(kinds.kind(cell) in kinds.VALUES for cell in column.cells[:1000])


def _is_of_day(column: Column) -> bool:
    elapsed = not {"t", "tiempo", "elapsed"}.isdisjoint(column.words)
    return not elapsed and all(0 <= number <= 2400 for number in column.sample)


def _time_of_day(table: Table, column: Column) -> Array:
    if column.role == "clock":
        return clock(table, column)
    found = complete(table, column)
    if column.unit and column.unit.symbol == "min":
        return found / 60
    packed = found.max() >= 100 and (found % 100 < 60).all() and not (found % 5).any()
    return found // 100 + found % 100 / 60 if packed else found


def complete(table: Table, column: Column) -> Array:
    found = values.numbers(table, column)
    if None in found:
        values.refuse_cell(table, column, found.index(None), "un tiempo", "a time")
    return np.array(found, dtype=np.float64)


def clock(table: Table, column: Column) -> Array:
    known = {cell: _clock_hours(cell) for cell in set(column.cells)}
    found = [known[cell] for cell in column.cells]
    if None in found:
        values.refuse_cell(table, column, found.index(None), "una hora", "a clock time")
    return np.array(found, dtype=np.float64)


def _clock_hours(cell: object) -> float | None:
    if isinstance(cell, dt.timedelta):
        return round(cell.total_seconds()) / 3600
    if isinstance(cell, dt.time):
        return (
            round(cell.hour * 3600 + cell.minute * 60 + cell.second + cell.microsecond / 1e6) / 3600
        )
    if isinstance(cell, dt.date) and kinds.kind(cell) == kinds.CLOCK:
        # A cell formatted h:mm that has passed 24:00 comes as a day of January 1900.
        time = cell.time() if isinstance(cell, dt.datetime) else dt.time()
        return 24 * cell.timetuple().tm_yday + (_clock_hours(time) or 0)
    parts = kinds.CLOCK_PARTS.fullmatch(fold(cell)) if isinstance(cell, str) else None
    if parts is None:
        return 0.0 if cell in (0, "0") else None
    hours = int(parts[1]) % 12 + 12 * (parts[4] == "p") if parts[4] else int(parts[1])
    return hours + int(parts[2]) / 60 + int(parts[3] or 0) / 3600


def _fill_down(column: Column) -> None:
    """A date or a year is often written only where it changes."""
    for row in range(1, len(column.cells)):
        if kinds.kind(column.cells[row]) == kinds.BLANK:
            column.cells[row] = column.cells[row - 1]


def _dates(table: Table, column: Column, repeats: bool) -> Array:
    if repeats:
        _fill_down(column)
    distinct = list(dict.fromkeys(column.cells))
    try:
        with collect_warnings() as doubts:
            # The first cell is given as a header, so that none of ours is taken for one.
            read = dates.moments(column.name, ["date", *map(_usual_form, distinct)])
    except UnreadableError as error:
        position = int(re.findall(r", cell (\d+): ", error.text.en)[0]) - 2
        row = column.cells.index(distinct[position])
        values.refuse_cell(table, column, row, "una fecha día/mes/año", "a date as day/month/year")
    table.notes += doubts
    if isinstance(distinct[0], str) and _SHORT_YEAR.fullmatch(distinct[0].strip()):
        span = f"{1901 + _LAST_SHORT_YEAR}–{2000 + _LAST_SHORT_YEAR}"
        table.note(
            f"{column.name}: los años de dos cifras se leyeron como de {span}.",
            f"{column.name}: two-digit years were read as {span}.",
        )
    known = dict(zip(distinct, (read.astype(np.int64) / 3600).tolist(), strict=True))
    return np.array([known[cell] for cell in column.cells])


def _usual_form(cell: object) -> object:
    if isinstance(cell, dt.datetime):
        return cell + dt.timedelta(seconds=0.5) if cell.year < 9999 else cell
    if isinstance(cell, int | float) and cell > 1e9:
        cell = f"{cell:.0f}"
    if not isinstance(cell, str):
        return cell
    text = " ".join(cell.lower().replace(",", " ").split()).removeprefix("'")
    text = text.removesuffix("utc").strip()
    if short := _SHORT_YEAR.fullmatch(text):
        return f"{short[1]}{19 if int(short[2]) > _LAST_SHORT_YEAR else 20}{short[2]}{short[3]}"
    if packed := _PACKED.fullmatch(text):
        return f"{packed[1]}-{packed[2]}-{packed[3]} {packed[4]}:{packed[5] or '00'}"
    if named := kinds.NAMED_DATE.fullmatch(text):
        return f"{named[2] or 1} {named[1]} {named[3]}{named[4]}"
    if len(text) < 8 and (parts := re.fullmatch(r"(\d+)[-/](\d+)", text)):
        month, year = sorted(parts.groups(), key=len)
        return f"{year}-{month}-1"
    if re.fullmatch(r"\d{5} \d+", text):
        return cell.replace(",", ".")
    return f"{text}:00" if re.fullmatch(r"\S{8,10} \d\d?", text) else text


def whole_numbers(table: Table, column: Column, low: int, high: int) -> Array:
    _fill_down(column)
    known: dict[object, float] = {}
    for row, cell in enumerate(column.cells):
        if cell in known:
            continue
        month = vocabulary.month(cell) if column.role == "month" and isinstance(cell, str) else None
        # "1.990" is a year in any country.
        plain = re.sub(r"^([12])[.,](?=\d{3}$)", r"\1", cell) if isinstance(cell, str) else cell
        value = month or values.number(table, column, row, plain)
        if value is None or value != round(value) or not low <= value <= high:
            es, en = f"un entero entre {low} y {high}", f"a whole number from {low} to {high}"
            values.refuse_cell(table, column, row, es, en)
        known[cell] = value
    return np.array([known[cell] for cell in column.cells], dtype=np.float64)


def _assembled(table: Table, year: Column | None, month: Column, day: Column | None) -> Array:
    months = whole_numbers(table, month, 1, 12)
    days = whole_numbers(table, day, 1, 31) if day else np.ones_like(months)
    if year:
        years = whole_numbers(table, year, 1700, 2299)
    else:
        leap = ((months == 2) & (days == 29)).any()
        years = 2001 - leap + np.append(0, np.cumsum(np.diff(months) == -11))
    starts = (12 * (years - 1970) + months - 1).astype(np.int64).astype("datetime64[M]")
    found = starts.astype("datetime64[D]") + (days - 1).astype("timedelta64[D]")
    past = found.astype("datetime64[M]") != starts
    if day and past.any():
        values.refuse_cell(
            table, day, int(past.argmax()), "un día de ese mes", "a day of that month"
        )
    return np.asarray(found.astype(np.int64) * 24.0)
