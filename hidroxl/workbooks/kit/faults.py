"""What is wrong with a sheet's inputs, in words. While anything is, the sheet shows no results."""

from collections.abc import Iterable, Iterator

from hidroxl.core.language import Text, join
from hidroxl.workbooks.kit.canvas import Canvas
from hidroxl.workbooks.kit.formulas import EMPTY, Spot, plain, rows_of, sentence
from hidroxl.workbooks.kit.page import Page
from hidroxl.workbooks.kit.parts import Choice, Input, Rule, Typed

_LAST_ROW = 1_048_576
_UNREADABLE = Text("✖ Revise los datos de esta hoja.", "✖ Check this sheet's data.")


def draw_faults(canvas: Canvas, page: Page) -> None:
    """Defines the sheet's `ok_`, `n_` and `done_`, and `fault_`, which says why not."""
    key, sheet = page.key, page.sheet
    for column in sheet.typed:
        last = f'SUMPRODUCT(MAX(({column.key}<>"")*ROW({column.key})))'
        length = f"IFERROR(MAX(0,{last}-ROW(INDEX({column.key},1))+1),ROWS({column.key}))"
        canvas.working(length, f"{column.key}_n")
    waits = ",".join(["FALSE", *(f"NOT(done_{need.key})" for need in page.needs)])
    canvas.working(f"OR({waits})", f"waits_{key}")
    rules = [
        *(_waiting(need.key, need.name) for need in page.needs),
        *(rule for line in sheet.fields for rule in _field_rules(line)),
        *(rule for c in sheet.typed for rule in _column_rules(page, c, canvas.spots[c.key])),
        *_pairings(list(sheet.typed)),
        *sheet.faults,
    ]
    fault = _first(canvas, page, EMPTY, rules)
    canvas.working(f'{fault}=""', f"ok_{key}")
    for name, formula in sheet.always.items():
        canvas.working(formula, name)
    for name, formula in sheet.workings.items():
        canvas.working(f'IF(ok_{key},IFERROR({page.own(formula)},""),"")', name)
    needed = canvas.working(f"IF(ok_{key},{sheet.rows},0)", f"needed_{key}")
    canvas.working(f"IF({needed}>{page.capacity},0,{needed})", page.count)
    crowded = Text(
        f"La tabla necesita [{needed}] filas y admite {page.capacity}. Use un dt mayor, o cree "
        "el libro a la medida con «hidroxl new».",
        f"The table needs [{needed}] rows and takes {page.capacity}. Use a longer dt, or make the "
        "workbook to measure with “hidroxl new”.",
    )
    stop = _first(canvas, page, fault, [Rule(f"{needed}>{page.capacity}", crowded), *sheet.stops])
    canvas.working(stop, f"fault_{key}")
    canvas.working(f'fault_{key}=""', f"done_{key}")


def _first(canvas: Canvas, page: Page, found: str, rules: Iterable[Rule]) -> str:
    """A cell for each rule, which is tried only when those before it pass."""
    for rule in rules:
        words = f"IFERROR({sentence(f'✖ {rule.message}')},{sentence(_UNREADABLE)})"
        tried = page.own(f'IF(IFERROR({rule.condition},TRUE),{words},"")')
        found = canvas.working(tried if found == EMPTY else f'IF({found}<>"",{found},{tried})')
    return found


def _waiting(key: str, name: Text | str) -> Rule:
    return Rule(
        f"NOT(done_{key})",
        Text(f"Corrija primero la hoja «{name}».", f"Mend the sheet “{name}” first."),
    )


def _field_rules(line: object) -> Iterator[Rule]:
    if isinstance(line, Choice):
        choose = Text(": elija entre ", ": choose among ") + join(", ", line.options) + "."
        yield Rule(f"{line.name}_n=0", plain(line.label) + choose)
    elif isinstance(line, Input):
        missing = f'{line.name}<>""' if line.empty else "TRUE"
        wrong = f"IF(ISNUMBER({line.name}),NOT({line.allowed.formula(line.name)}),{missing})"
        yield Rule(
            wrong,
            plain(line.label) + Text(": debe ser ", ": must be ") + line.allowed.wording + ".",
        )


def _column_rules(page: Page, column: Typed, spot: Spot) -> Iterator[Rule]:
    key, title = column.key, plain(column.heading)
    below = spot._replace(row=spot.row + spot.height, height=_LAST_ROW - spot.row - spot.height)
    more = Text(
        " Para más, cree el libro con «hidroxl new … --data».",
        " For more, make the workbook with “hidroxl new … --data”.",
    )
    takes = Text(
        f": la tabla admite {spot.height} filas y hay más.",
        f": the table takes {spot.height} rows and there are more.",
    )
    yield Rule(f"COUNTA({below})>0", title + takes + ("" if page.sheet.bounded else more))
    if column.allowed is None:
        return
    if column.gaps:
        row = f'SUMPRODUCT(MIN(ROW({key})+1E7*(ISNUMBER({key})+({key}=""))))'
        yield Rule(
            f'COUNT({key})<SUMPRODUCT(--({key}<>""))',
            title
            + Text(
                f": la fila [{row}] de la hoja no es un número. Si falta el dato, déjela vacía.",
                f": row [{row}] of the sheet is not a number. If it is missing, leave it empty.",
            ),
        )
    else:
        row = f"SUMPRODUCT(MIN(ROW({key})+1E7*ISNUMBER({key})))"
        yield Rule(
            f"COUNT({key})<{key}_n",
            title
            + Text(
                f": la fila [{row}] de la hoja no es un número. No deje celdas vacías ni texto.",
                f": row [{row}] of the sheet is not a number. Leave no empty cells or text.",
            ),
        )
    if column.fewest:
        few = Text(
            f": necesita {column.fewest} o más valores.", f": needs {column.fewest} or more values."
        )
        yield Rule(f"COUNT({key})<{column.fewest}", title + few)
    each = Text(": cada valor debe ser ", ": each value must be ") + column.allowed.wording + "."
    yield Rule(f"IF(COUNT({key})>0,NOT({column.allowed.formula(key)}),FALSE)", title + each)
    if column.rising:
        falls = f"SUMPRODUCT(--({rows_of(key, f'{key}_n', '2')}<={rows_of(key, f'{key}_n-1')}))>0"
        order = Text(
            ": ordene de menor a mayor, sin repetir.", ": sort from low to high, with no repeats."
        )
        yield Rule(f"IF({key}_n>1,{falls},FALSE)", title + order)


def _pairings(columns: list[Typed]) -> Iterator[Rule]:
    titles = {column.key: plain(column.heading) for column in columns}
    for column in columns:
        if column.like:
            own, other = f"{column.key}_n", f"{column.like}_n"
            first, second = titles[column.key], titles[column.like]
            yield Rule(
                f"{own}>{other}" if column.gaps else f"AND({own}>0,{own}<>{other})",
                Text(
                    f"«{first.es}» tiene [{own}] filas y «{second.es}», [{other}]. Deben terminar "
                    "juntas.",
                    f"“{first.en}” has [{own}] rows and “{second.en}”, [{other}]. They must end "
                    "together.",
                ),
            )
