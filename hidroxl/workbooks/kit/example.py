"""Telling the example's data from the user's, so that neither passes for the other."""

import math
from collections.abc import Iterator, Sequence

from hidroxl.core.language import Text
from hidroxl.workbooks.kit.canvas import Canvas
from hidroxl.workbooks.kit.formulas import plain
from hidroxl.workbooks.kit.page import Page
from hidroxl.workbooks.kit.parts import Choice, Input, Rule, Typed

_LONG = 6


def _numbers(column: Typed) -> list[float]:
    return [value for value in column.values if isinstance(value, int | float)]


def _unchanged(column: Typed) -> str:
    key, values = column.key, _numbers(column)
    totals = {"SUM": math.fsum(values), "SUMSQ": math.fsum(value**2 for value in values)}
    tests = [
        f"ABS({name}({key})-{total:.14G})<={1e-11 * abs(total):.1E}"
        for name, total in totals.items()
    ]
    return f"IFERROR(AND(COUNT({key})={len(values)},{','.join(tests)}),FALSE)"


def draw_example(canvas: Canvas, pages: Sequence[Page]) -> None:
    """Defines `example_data` (the main series is the example's) and `is_example` (all is)."""
    tests = []
    for page in pages:
        columns = [column for column in page.sheet.typed if column.allowed]
        own = [canvas.working(_unchanged(column), f"same_{column.key}") for column in columns]
        for line in page.sheet.fields:
            if isinstance(line, Input):
                own.append(f'{line.name}=""' if line.value is None else f"{line.name}={line.value}")
            elif isinstance(line, Choice):
                own.append(f"{line.name}_n={line.value}")
        tests += [canvas.working(f"IFERROR(AND({','.join(own)}),FALSE)")] if own else []
    canvas.working(f"AND({','.join(tests)})" if pages[0].shows_example else "FALSE", "is_example")
    main = _main(pages[0])
    canvas.working(f"same_{main.key}" if main.values else "is_example", "example_data")


def _main(page: Page) -> Typed:
    source = page.template.sources[0]
    return page.template.typed[source.column(source.needs[0])]


def unset(page: Page) -> list[Input]:
    """The inputs that are the example's, beside data from a user's file."""
    inputs = (line for line in page.sheet.fields if isinstance(line, Input) and not line.usual)
    kept = (line for line in inputs if line.name not in page.filling.fields)
    return [] if page.shows_example else [line for line in kept if line.value is not None]


def leftovers(page: Page) -> Iterator[Rule]:
    """Warnings of the example's data left among the user's."""
    if inputs := unset(page):
        names = ", ".join(line.name for line in inputs)
        yield Rule(
            f"AND({','.join(f'{line.name}={line.value}' for line in inputs)})",
            Text(
                f"Siguen con el valor del ejemplo: {names}. Escriba los suyos.",
                f"Still at the example's value: {names}. Type your own.",
            ),
        )
    main = _main(page)
    columns = [c for c in page.sheet.typed if c.allowed and _numbers(c) and not c.usual]
    columns = [column for column in columns if column.key not in page.filling.columns]
    for column in columns[:1]:
        key, values = column.key, column.values
        if len(values) >= _LONG and None not in values[-2:]:
            tail = ",".join(f"INDEX({key},{len(values) - i})={values[-1 - i]}" for i in (0, 1))
            yield Rule(
                f"AND(NOT(same_{key}),{key}_n={len(values)},{tail})",
                plain(column.heading)
                + Text(
                    ": las últimas filas siguen siendo las del ejemplo. Si pegó una serie más "
                    "corta, bórrelas.",
                    ": the last rows are still the example's. If you pasted a shorter series, "
                    "clear them.",
                ),
            )
    # A table is one thing: its first column, or else any that is optional, speaks for it.
    for column in columns if main in columns else columns[:1]:
        if (
            column != main
            and (main.values or not page.shows_example)
            and (column == columns[0] or not column.fewest)
        ):
            yield Rule(
                f"AND(same_{column.key},NOT(example_data))",
                plain(column.heading)
                + Text(
                    ": sigue con los datos del ejemplo. Reemplácelos por los suyos.",
                    ": still holds the example's data. Replace them with your own.",
                ),
            )
