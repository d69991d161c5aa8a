"""xlsx, xls and ods, all under the name data.csv: the content tells what they are."""

import datetime as dt
import io
import random

import openpyxl
import pytest
import xlsxwriter
import xlwt
from odf import opendocument, table, text

from hidroxl.core.messages import HidroError
from tests.reading.needs import notes, values

START = dt.datetime(2024, 1, 31, 23)
FLOOD = [
    ["Río Guadalquivir"],
    ["Área:", 1021.04],
    [],
    [None, "Fecha", "Caudal"],
    [None, None, "m³/s"],
    *([None, START + dt.timedelta(minutes=20 * i), q] for i, q in enumerate([22, "35,5", 71, 40])),
    [None, "Total", 168.5],
]


def saved(save):
    file = io.BytesIO()
    save(file)
    return file.getvalue()


def xlsx(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return saved(book.save)


def xls(**sheets):
    book, dated = xlwt.Workbook(), xlwt.easyxf(num_format_str="dd/mm/yyyy hh:mm")
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for r, row in enumerate(rows):
            for c, cell in enumerate(row):
                sheet.write(r, c, cell, *[dated] * isinstance(cell, dt.datetime))
    return saved(book.save)


def ods(**sheets):
    def cell_of(value):
        if isinstance(value, dt.datetime):
            return table.TableCell(valuetype="date", datevalue=value.isoformat())
        if not isinstance(value, str):
            return table.TableCell(valuetype="float", value=value) if value else table.TableCell()
        cell = table.TableCell(valuetype="string")
        cell.addElement(text.P(text=value))
        return cell

    book = opendocument.OpenDocumentSpreadsheet()
    for name, rows in sheets.items():
        sheet = table.Table(name=name)
        for row in rows:
            line = table.TableRow()
            for value in row or [None]:
                line.addElement(cell_of(value))
            sheet.addElement(line)
        book.spreadsheet.addElement(sheet)
    return saved(book.write)


@pytest.mark.parametrize("write", [xlsx, xls, ods])
def test_the_sheet_with_the_data(read, write):
    taken = read(write(Notas=[["Informe"], ["Versión", 2]], Datos=FLOOD))
    assert (values(taken), taken.dt) == ([[22, 35.5, 71, 40]], 1 / 3)
    assert 'Sheet "Datos"' in notes(taken)
    assert "from row 6 to row 9" in notes(taken)


def test_several_sheets_need_the_flag(read, refusal):
    book = xlsx(Enero=FLOOD, Año=[["t", "Q"], [0, 1], [1, "l2"], [2, 3]])
    assert '--sheet: "Enero", "Año"' in refusal(book)
    assert 'has no sheet "x"' in refusal(book, sheet="x")
    assert "row 3" in refusal(book, sheet="ano")
    assert read(book, sheet="1").rows == 4


@pytest.mark.parametrize(
    ("cell", "said"),
    [
        ("=B3*2", "formula with no saved value"),
        ("#DIV/0!", "holds the error #DIV/0!"),
        (True, "not a number"),
        (START, "not a number"),
    ],
)
def test_a_last_cell_with_no_number(refusal, cell, said):
    message = refusal(xlsx(a=[["t", "Q"], [0, 1], [1, 2], [2, cell]]))
    assert 'row 4, "Q"' in message
    assert said in message


def written(fill):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        fill(book, book.add_worksheet())
    return file.getvalue()


def test_formulas_give_their_saved_values_but_not_placeholder_zeros(read, refusal):
    def doubled(results):
        def fill(_, sheet):
            sheet.write_column("A1", ["t", 1, 2, 3])
            sheet.write("B1", "Q")
            for row, result in enumerate(results, 2):
                sheet.write_formula(f"B{row}", f"=2*A{row}-2", None, result)

        return written(fill)

    assert values(read(doubled([0, 2, 4]))) == [[0, 2, 4]]
    assert "no saved value" in refusal(doubled([0, 0, 0]))


@pytest.mark.parametrize("form", ["h:mm", "[h]:mm"])
def test_clock_cells_past_midnight(read, form):
    def fill(book, sheet):
        sheet.write_column("A1", [0.5, 0.75, 1, 1.25], book.add_format({"num_format": form}))
        sheet.write_column("B1", [5, 9, 7, 6])

    assert read(written(fill)).dt == 6


def test_a_far_cell_is_refused_before_the_sheet_is_loaded(refusal):
    def fill(_, sheet):
        sheet.write("A1", 1)
        sheet.write("XFD1048576", 1)

    assert "too large" in refusal(written(fill))


@pytest.mark.parametrize("write", [xlsx, xls, ods])
def test_a_cut_file_is_damaged(refusal, write):
    assert "damaged" in refusal(write(a=FLOOD)[:700])


def test_a_password(refusal):
    """An encrypted xlsx is an OLE file with a stream of this name."""
    name = "EncryptedPackage\0".encode("utf-16-le")
    content = xls(a=FLOOD)
    at = content.index("Workbook".encode("utf-16-le"))
    assert "password" in refusal(content[:at] + name + content[at + len(name) :])


@pytest.mark.parametrize("write", [xlsx, ods])
def test_a_changed_byte_gives_the_same_values_or_a_refusal(read, write):
    content, chance = write(a=FLOOD), random.Random(1)
    for _ in range(30):
        changed = bytearray(content)
        changed[chance.randrange(len(changed))] ^= 0xFF
        try:
            assert values(read(bytes(changed))) == [[22, 35.5, 71, 40]]
        except HidroError as error:
            assert "data.csv" in error.text.en
