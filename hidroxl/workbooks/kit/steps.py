"""A calculation of single values: a line for each, with the add-in's and the user's beside it."""

from hidroxl.core.language import Text
from hidroxl.workbooks.kit import calls, hand, style
from hidroxl.workbooks.kit.canvas import Canvas
from hidroxl.workbooks.kit.formulas import EMPTY, only_if, sentence
from hidroxl.workbooks.kit.head import draw_result
from hidroxl.workbooks.kit.page import Page
from hidroxl.workbooks.kit.parts import Step
from hidroxl.workbooks.kit.table import PRINTED

_LINED = {"bottom": 1, "bottom_color": "#E4E7EB"}
_HEADINGS: list[Text | str] = [
    Text("Valor", "Value"),
    "",
    "hidroxl",
    Text("A mano", "By hand"),
    Text("Veredicto", "Verdict"),
]


def draw_steps(canvas: Canvas, page: Page) -> str:
    """Returns the line about their hand values."""
    key, top, count = f"{page.key}_steps", page.steps_top, len(page.sheet.steps)
    left = page.width - 5 - (page.shows_example and any(s.printed for s in page.sheet.steps))
    for column in range(page.width):
        text = {0: Text("Magnitud", "Quantity"), 3: Text("Ecuación", "Equation")}.get(column)
        canvas.value(page.spot(top, column), text, canvas.look("heading", align="left"))
    for column, heading in enumerate(_HEADINGS, left):
        canvas.value(page.spot(top, column), heading, canvas.look("heading"))
    if left + 5 < page.width:
        canvas.formula(
            page.spot(top, left + 5),
            only_if("is_example", sentence(PRINTED)),
            canvas.look("heading"),
        )
    for name, offset in (("right", 0), ("addin", 2), ("hand", 3), ("verdict", 4)):
        canvas.name(f"{name}_{key}", page.spot(top + 1, left + offset, count))
    canvas.name(f"diagnosis_{key}", canvas.working_rows(count, 3))
    for index, step in enumerate(page.sheet.steps):
        _draw_step(canvas, page, step, index, left)
    canvas.tint(canvas.spots[f"addin_{key}"], "ISERROR(@)", style.UNSEEN)
    hand.tint_hand(canvas, canvas.spots[f"hand_{key}"], canvas.spots[f"verdict_{key}"])
    canvas.entry("hand", key, f"right_{key}")
    first = f'SUMPRODUCT(MIN(ROW(verdict_{key})+1E7*(LEFT(verdict_{key},1)<>"{style.BAD}")))'
    return hand.summary(key, f"INDEX(diagnosis_{key},{first}-ROW(INDEX(verdict_{key},1))+1,3)")


def _draw_step(canvas: Canvas, page: Page, step: Step, index: int, left: int) -> None:
    row, done = page.steps_top + 1 + index, f"done_{page.key}"
    value, unit, addin, own, verdict, printed = (page.spot(row, left + i) for i in range(6))
    number = canvas.look("number", num_format=step.digits, **_LINED)
    for column in range(page.width):
        canvas.value(page.spot(row, column), None, number)
    canvas.label(page.spot(row, 0, 1, 3), step.label, canvas.look("label", **_LINED))
    canvas.value(page.spot(row, 3, 1, left - 3), step.equation, canvas.look("aside", **_LINED))
    canvas.label(unit, step.unit, canvas.look("unit", **_LINED))
    canvas.name(step.name, value if step.formula else addin)
    if step.formula:
        strong = canvas.look("strong", num_format=step.digits, **_LINED)
        draw_result(canvas, page, step.name, step.formula, step.final, strong)
    code = None
    if step.call:
        wanted = f'AND({done},{step.name}<>"")' if step.formula else done
        canvas.formula(
            addin, only_if(wanted, f"IFERROR({calls.result(step.call, 1)},{EMPTY})"), number
        )
        diagnosis = canvas.spots[f"diagnosis_{page.key}_steps"].cell(index)
        hand.diagnose(canvas, diagnosis._replace(width=3), str(own), step.call, done)
        code = str(diagnosis)
    canvas.value(own, None, canvas.look("input"))
    judged = hand.verdict(str(own), step.name, code, f"ABS({step.name})")
    canvas.formula(
        verdict, only_if(f'AND({done},{own}<>"")', judged), canvas.look("verdict", **_LINED)
    )
    if step.printed and page.shows_example:
        canvas.formula(
            printed, only_if("is_example", repr(step.printed)), canvas.look("fixed", **_LINED)
        )
        rounding = 0.6 * 10.0 ** -len(repr(step.printed).partition(".")[2])
        off = f"IFERROR(ABS(@-{step.name})>{rounding:G},FALSE)"
        canvas.tint(printed, off, style.TONES[style.CAUTION])
