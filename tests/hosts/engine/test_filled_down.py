"""Formulas of one shape are translated once. Each must still give its own row's result."""

from hidroxl.hosts.engine import recalculate
from tests.support.books import book

ROWS = range(1, 13)
COLUMNS = {
    "B": (lambda r: f"=A{r}*{r}+2", lambda r: 10 * r * r + 2),
    "C": (lambda r: f"=SUM(A$1:A{r})", lambda r: 5 * r * (r + 1)),
    "D": (lambda r: f"=SUM({r + 20}:{r + 20})+A{r}*1E+2", lambda r: 1000 * r + (r == 5)),
    "E": (lambda r: f'="A{r} "&{r}&" 1047000"', lambda r: f"A{r} {r} 1047000"),
    "F": (lambda r: f"=beside+{r}", lambda r: 11 * r),
    "G": (lambda r: f"=LOG10({10 ** (r % 5)})+ROW()+{r}.5", lambda r: r % 5 + 2 * r + 0.5),
    "H": (
        lambda r: f"=SUMPRODUCT(2*INDEX(A1:A12,1):INDEX(A1:A12,{r}))",
        lambda r: 10 * r * (r + 1),
    ),
    "I": (lambda r: f"=$A$1:$A$12+{r}", lambda r: 11 * r),
}


def test_each_row_gets_its_own_result():
    cells = {f"{letter}{r}": formula(r) for letter, (formula, _) in COLUMNS.items() for r in ROWS}
    cells |= {"A1": [10 * r for r in ROWS], "A25": 1}
    content = book(cells, lambda workbook, _: workbook.define_name("beside", "=S!$A1"))
    values = recalculate(content).values["S"]
    for column, (_, expected) in enumerate(COLUMNS.values(), 2):
        assert [values[r, column] for r in ROWS] == [expected(r) for r in ROWS], column
