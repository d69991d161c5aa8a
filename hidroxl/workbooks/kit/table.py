"""The hand table: formulas down to its capacity, which show only beside data."""

from hidroxl.core.language import Text
from hidroxl.workbooks.kit import calls, hand, style
from hidroxl.workbooks.kit.canvas import Canvas
from hidroxl.workbooks.kit.formulas import EMPTY, only_if, sentence, spelled
from hidroxl.workbooks.kit.page import Page
from hidroxl.workbooks.kit.parts import AddIn, Column, Fixed, Hand, Printed, Typed, Worked

PRINTED = Text("Impreso", "As printed")


def place_table(canvas: Canvas, page: Page) -> None:
    """Names the columns, before any formula refers to them."""
    for column in page.columns:
        height = len(column.values) if isinstance(column, Fixed | Printed) else page.capacity
        if column.hidden:
            canvas.name(column.key, canvas.working_column(column.key, height))
        else:
            canvas.name(column.key, page.spot(page.table_top, page.visible.index(column), height))
    for name, span in page.sheet.spans.items():
        first, last = canvas.spots[span.first], canvas.spots[span.last]
        spot = first._replace(width=last.column - first.column + 1)
        canvas.name(name, spot.headed if span.headed else spot)


def draw_table(canvas: Canvas, page: Page) -> str | None:
    """Returns the line about its hand values, if it takes any."""
    canvas.set_height(page.name, page.table_top - 2, page.heading_pixels)
    for column in page.columns:
        if not column.hidden:
            _draw_heading(canvas, column)
        if isinstance(column, Typed):
            _draw_typed(canvas, page, column)
        elif isinstance(column, Worked):
            _draw_worked(canvas, page, column)
        elif isinstance(column, AddIn):
            _draw_addin(canvas, page, column)
        elif isinstance(column, Fixed | Printed):
            _draw_given(canvas, column)
    return _draw_hand(canvas, page, page.hand) if page.hand else None


def _draw_heading(canvas: Canvas, column: Column) -> None:
    spot = canvas.spots[column.key]
    for row, text, look in ((-2, column.heading, "heading"), (-1, column.unit, "heading unit")):
        if isinstance(column, Printed):
            canvas.formula(spot.cell(row), only_if("is_example", sentence(text)), canvas.look(look))
        else:
            canvas.label(spot.cell(row), text, canvas.look(look))


def _draw_typed(canvas: Canvas, page: Page, column: Typed) -> None:
    spot, values = canvas.spots[column.key], page.values(column)
    look = canvas.look("input", num_format=column.digits)
    for row in range(spot.height):
        canvas.value(spot.cell(row), values[row] if row < len(values) else None, look)
    if column.allowed:
        hint = Text("Escriba ", "Type ") + column.allowed.wording + "."
        canvas.validate(spot, column.allowed.validation() | {"error_message": str(hint)})


def _fill(canvas: Canvas, key: str, first: str, rest: str, look: object) -> None:
    spot = canvas.spots[key]
    for row in range(spot.height):
        canvas.formula(
            spot.cell(row), spelled(rest if row else first, canvas.spots, spot.sheet, row), look
        )


def _draw_worked(canvas: Canvas, page: Page, column: Worked) -> None:
    first, rest = (
        page.own(f"IF({{row}}>{column.upto},{EMPTY},{formula})")
        for formula in (column.first or column.formula, column.formula)
    )
    look = canvas.look("strong" if column.strong else "number", num_format=column.digits)
    _fill(canvas, column.key, first, rest, look)
    if not column.hidden:
        canvas.entry("formula", column.key, first, rest)


def _draw_addin(canvas: Canvas, page: Page, column: AddIn) -> None:
    """Calc does not spill, so the range is whole, and empty where its neighbour is."""
    spot, headed = canvas.spots[column.key], calls.has_header(column.call)
    beside = canvas.spots[column.beside].headed if headed else column.beside
    padded = f'IFERROR(IF({beside}="","",{page.own(calls.result(column.call))}),"")'
    formula = only_if(f"COUNT({column.beside})>0", padded)
    look = canvas.look("number", num_format=column.digits)
    # A table's header lands on the row of units.
    canvas.array(
        spot.headed if headed else spot, formula, canvas.look("heading unit") if headed else look
    )
    for row in range(spot.height if headed else 0):
        canvas.sheets[spot.sheet].write_number(spot.row + row, spot.column, 0, look)
    if not column.hidden:
        canvas.tint(spot, "ISERROR(@)", style.UNSEEN)


def _draw_given(canvas: Canvas, column: Fixed | Printed) -> None:
    spot, look = canvas.spots[column.key], canvas.look("fixed", num_format=column.digits)
    for row, value in enumerate(column.values):
        if isinstance(column, Fixed):
            canvas.value(spot.cell(row), value, look)
        elif value is not None:
            canvas.formula(spot.cell(row), only_if("is_example", repr(value)), look)
    if isinstance(column, Printed):
        right = spelled(f"{{{column.of}}}", canvas.spots, spot.sheet, 0)
        off = f"IF(COUNT(@,{right})=2,ABS(@-{right})>{column.tolerance},FALSE)"
        canvas.tint(spot, off, style.TONES[style.CAUTION])


def _draw_hand(canvas: Canvas, page: Page, own: Hand) -> str:
    key, done = page.key, f"done_{page.key}"
    typed, verdicts = canvas.spots[f"hand_{key}"], canvas.spots[f"verdict_{key}"]
    for row in range(typed.height):
        canvas.value(typed.cell(row), None, canvas.look("input"))
    mine, right = f"{{hand_{key}}}", f"{{{own.of}}}"
    difference = only_if(f"COUNT({mine},{right})=2", f"{mine}-{right}")
    digits = next(column.digits for column in page.columns if column.key == own.of)
    _fill(
        canvas,
        f"difference_{key}",
        difference,
        difference,
        canvas.look("number", num_format=digits),
    )

    codes = canvas.name(f"codes_{key}", canvas.working_column("", typed.height))
    checked = page.own(calls.checking("HAND_CHECK", f"hand_{key}", own.call))
    padded = f'IFERROR(IF({typed.headed}="","",INDEX({checked},0,3)),"")'
    canvas.array(codes.headed, only_if(f"AND({done},COUNTA(hand_{key})>0)", padded))
    largest = canvas.working(f"MAX(MAX({own.of}),-MIN({own.of}))")
    judged = hand.verdict(mine, right, f"{{codes_{key}}}", largest)
    judged = only_if(f'AND({mine}<>"",{done})', judged)
    _fill(canvas, f"verdict_{key}", judged, judged, canvas.look("verdict"))
    hand.tint_hand(canvas, typed, verdicts)

    diagnosis = canvas.name(f"diagnosis_{key}", canvas.working_rows(1, 3))
    hand.diagnose(canvas, diagnosis, f"hand_{key}", own.call, done)
    canvas.entry("hand", key, own.of)
    first = diagnosis.cell(0, 1)
    line = f"ROW(INDEX(hand_{key},1))+{first}-1"
    where = Text(f" Vea la fila [{line}] de la hoja.", f" See row [{line}] of the sheet.")
    return hand.summary(key, only_if(f"N({first})>0", f"{diagnosis.cell(0, 2)}&{sentence(where)}"))
