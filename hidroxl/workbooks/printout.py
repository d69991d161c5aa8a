"""A built workbook's results, as lines of text."""

from collections.abc import Iterator, Sequence

from hidroxl.hosts.engine.model import CellError, Value
from hidroxl.workbooks.building import Built
from hidroxl.workbooks.kit import style
from hidroxl.workbooks.kit.page import Page
from hidroxl.workbooks.kit.parts import Output, Printed


def remarks(book: Built) -> Iterator[str]:
    """Every fault and warning, after its sheet's name. A sheet that only waits says nothing."""
    for page in book.pages:
        if book.column(f"waits_{page.key}") != [True] and not page.sheet.digest:
            lines = (str(line) for line in book.column(f"checks_{page.key}") if line)
            yield from (f"{page.name}: {line}" for line in lines if line[0] != style.GOOD)


def is_complete(book: Built) -> bool:
    return all(book.column(f"done_{page.key}") == [True] for page in book.pages)


def printout(book: Built) -> Iterator[str]:
    for page in book.pages:
        title = str(page.sheet.title)
        yield from ("", title, "=" * len(title))
        yield from _aligned(list(_single_values(book, page)), "<><")
        if book.number(page.count) and page.visible:
            yield ""
            yield from _table(book, page)


def _shown(value: Value, digits: str = "General") -> str:
    if isinstance(value, CellError):
        return value.code
    if not isinstance(value, int | float):
        return " ".join((value or "").split())
    if "0" not in digits:
        return f"{value:.10g}"
    places = len(digits.partition(".")[2])
    return f"{round(value, places) + 0.0:.{places}f}"


def _single_values(book: Built, page: Page) -> Iterator[list[str]]:
    spots = book.drawing.spots
    for line in (line for panel in page.sheet.panels for line in panel.lines):
        spot, label = spots[line.name], str(line.label)
        value = _shown(book.cell(spot), line.digits if isinstance(line, Output) else "General")
        named = label if isinstance(line, Output) else f"{label} [{line.name}]"
        if value:
            yield [
                named,
                value,
                _shown(book.cell(spot.cell(0, 1))) if getattr(line, "unit", "") else "",
            ]
    for index, step in enumerate(page.sheet.steps):
        unit = book.cell(spots[f"right_{page.key}_steps"].cell(index, 1))
        if value := _shown(book.cell(spots[step.name]), step.digits):
            yield [str(step.label), value, _shown(unit)]


def _table(book: Built, page: Page) -> Iterator[str]:
    columns = []
    for column in page.visible:
        spot = book.drawing.spots[column.key]
        cells = [_shown(value, column.digits) for value in book.column(column.key)]
        while cells and not cells[-1]:
            cells.pop()
        if cells and not isinstance(column, Printed):
            columns.append([*(_shown(book.cell(spot.cell(row))) for row in (-2, -1)), *cells])
    height = max(map(len, columns))
    rows = zip(*(cells + [""] * (height - len(cells)) for cells in columns), strict=True)
    return _aligned(list(rows), ">" * len(columns))


def _aligned(rows: Sequence[Sequence[str]], sides: str) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = zip(row, sides, widths, strict=True)
        yield "  ".join(f"{cell:{side}{width}}" for cell, side, width in cells).rstrip()
