"""Draws a template as a workbook, in the current language. Its formulas have no results yet."""

import datetime as dt
import io
from dataclasses import dataclass

import xlsxwriter

from hidroxl.workbooks.kit import style
from hidroxl.workbooks.kit.canvas import Canvas
from hidroxl.workbooks.kit.chart import Plotter
from hidroxl.workbooks.kit.checks import draw_checks
from hidroxl.workbooks.kit.example import draw_example
from hidroxl.workbooks.kit.faults import draw_faults
from hidroxl.workbooks.kit.formulas import Spot
from hidroxl.workbooks.kit.hand import draw_verdict_words
from hidroxl.workbooks.kit.head import draw_head
from hidroxl.workbooks.kit.page import Filling, Page
from hidroxl.workbooks.kit.parts import Template
from hidroxl.workbooks.kit.printing import Pages, set_up_printing
from hidroxl.workbooks.kit.side import draw_side
from hidroxl.workbooks.kit.steps import draw_steps
from hidroxl.workbooks.kit.table import draw_table, place_table

FORMAT = "2"


@dataclass(frozen=True)
class Drawing:
    content: bytes
    printing: list[Pages]
    spots: dict[str, Spot]
    constants: dict[tuple[str, int, int], float | str]


def drawn(name: str, template: Template, filling: Filling) -> Drawing:
    pages, buffer = [Page(template, sheet, filling) for sheet in template.sheets], io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        # A fixed date, so that the same code always gives the same file.
        book.set_properties({"title": str(template.title), "created": dt.datetime(2026, 1, 1)})
        canvas = Canvas(book, [page.name for page in pages])
        canvas.entry("hidroxl", name, FORMAT)
        # TODAY makes Calc ask again on opening, where it would trust the saved answer.
        version = canvas.working("HIDRO_VERSION()&LEFT(TODAY(),0)", "addin_version")
        canvas.working(f"NOT(ISERROR({version}))", "addin_loaded")
        draw_verdict_words(canvas)
        draw_example(canvas, pages)
        for page in pages:
            place_table(canvas, page)
        plotter = Plotter(canvas, {c.key: (page, c) for page in pages for c in page.columns})
        printing = [_draw_page(canvas, page, plotter) for page in pages]
    return Drawing(buffer.getvalue(), printing, canvas.spots, canvas.constants)


def _draw_page(canvas: Canvas, page: Page, plotter: Plotter) -> Pages:
    sheet = canvas.sheets[page.name]
    sheet.hide_gridlines(2)
    for column, pixels in enumerate([*page.pixels, style.GUTTER_PIXELS, style.SIDE_PIXELS]):
        sheet.set_column_pixels(column, column, pixels)
    draw_head(canvas, page)
    draw_faults(canvas, page)
    hands = [
        draw_steps(canvas, page) if page.sheet.steps else None,
        draw_table(canvas, page) if page.columns else None,
    ]
    draw_checks(canvas, page, [line for line in hands if line])
    if not page.sheet.digest:
        canvas.entry("sheet", page.key)
    return set_up_printing(canvas, page, draw_side(canvas, page, plotter))
