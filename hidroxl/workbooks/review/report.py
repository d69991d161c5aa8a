"""The reviews of many workbooks, as a workbook. Everything from them is written as text."""

import io
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import xlsxwriter

from hidroxl.core.language import Text
from hidroxl.workbooks.kit import style
from hidroxl.workbooks.review.findings import Review, shown

_FILE, _WIDE = Text("Archivo", "File"), 90
_SUMMARY = {
    _FILE: 34, Text("Autor", "Author"): 22, Text("Plantilla", "Template"): 20,
    Text("Valores a mano", "Hand values"): 10, Text("Erróneos", "Wrong"): 10,
    Text("Fórmulas sobrescritas", "Formulas overwritten"): 12, Text("Resultado", "Result"): _WIDE,
}  # fmt: skip
_DETAIL = {
    _FILE: 34, Text("Hoja", "Sheet"): 16, Text("Celda", "Cell"): 8, Text("Qué", "What"): 22,
    Text("Tiene", "Holds"): 12, Text("Debe ser", "Should be"): 12, Text("Causa", "Cause"): 12,
    Text("Diagnóstico", "Diagnosis"): _WIDE,
}  # fmt: skip
_KINDS = {
    "hand": Text("valor a mano", "hand value"),
    "cause": Text("diagnóstico", "diagnosis"),
    "formula": Text("fórmula sobrescrita", "overwritten formula"),
    "fault": Text("datos no válidos", "invalid data"),
}


def report(reviews: Mapping[str, Review]) -> bytes:
    summary = (
        [name, r.author, r.template, r.checked, r.count("hand"), r.count("formula"), r.summary]
        for name, r in reviews.items()
    )
    detail = (
        [
            name,
            f.sheet,
            f.cell,
            _KINDS[f.kind],
            *(v if isinstance(v, float | None) else shown(v) for v in (f.found, f.right)),
            f.code,
            f.words,
        ]
        for name, r in reviews.items()
        for f in r.findings
    )
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
        _sheet(book, Text("Resumen", "Summary"), _SUMMARY, summary)
        _sheet(book, Text("Detalle", "Detail"), _DETAIL, detail)
    return buffer.getvalue()


def _sheet(
    book: Any, name: Text, columns: Mapping[Text, int], rows: Iterable[Sequence[object]]
) -> None:
    sheet, last, row = book.add_worksheet(str(name)), len(columns) - 1, 0
    heading, text = (
        book.add_format(style.BASE | style.LOOKS[look] | {"align": "left"})
        for look in ("heading", "prose")
    )
    number = book.add_format(style.BASE | {"valign": "top", "align": "right", "indent": 1})
    for column, (title, width) in enumerate(columns.items()):
        sheet.set_column(column, column, width)
        sheet.write_string(0, column, str(title), heading)
    for row, cells in enumerate(rows, 1):
        for column, cell in enumerate(cells):
            if isinstance(cell, int | float):
                sheet.write_number(row, column, float(f"{cell:.6g}"), number)
            elif cell:
                sheet.write_string(row, column, str(cell), text)
    for sign, tone in style.TONES.items():
        rule = {"type": "text", "criteria": "begins with", "value": sign}
        sheet.conditional_format(1, last, row + 1, last, rule | {"format": book.add_format(tone)})
    sheet.freeze_panes(1, 0)
    sheet.autofilter(0, 0, row, last)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)
