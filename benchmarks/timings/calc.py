"""Editing a cell in a real, headless LibreOffice Calc, on a private profile."""

import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import openpyxl
from numpy.testing import assert_allclose

from benchmarks.timings.measure import Row, against, summed_up, within
from hidroxl.hosts.calc.install import add_extension, find_libreoffice
from hidroxl.hosts.calc.oxt import build_oxt
from tests.support.books import book
from tests.support.libreoffice import running
from tests.support.workloads import floods

TEMPLATES = Path(__file__).parents[2] / "templates" / "en"
CALIBRATIONS = ("calibration", "event_model")
ROWS, EDITS = 100_000, 5


@contextmanager
def _calc() -> Iterator[tuple[Any, Path]]:
    with tempfile.TemporaryDirectory() as folder:
        office = find_libreoffice(Path(folder, "profile"))
        if office is None:
            sys.exit("This group needs LibreOffice.")
        assert add_extension(office, build_oxt(sys.executable, "en")).status == "ok"
        with running(office) as calc:
            yield calc, Path(folder)


def _first_input(path: Path) -> tuple[str, str, float]:
    """The topmost named cell that holds a number other than 0, on the first sheet with one."""
    workbook = openpyxl.load_workbook(path)
    named = [
        workbook[sheet][cells]
        for name in workbook.defined_names.values()
        if name.type == "RANGE"
        for sheet, cells in name.destinations
        if ":" not in cells
    ]
    cell = min(
        (cell for cell in named if type(cell.value) in (int, float) and cell.value),
        key=lambda cell: (workbook.index(cell.parent), cell.row, cell.column),
    )
    return cell.parent.title, cell.coordinate, cell.value


def _edits(calc: Any, sheet: str, cell: str, value: float) -> float:
    """Each edit is to a new value, so that no answer can be one remembered."""
    return float(min(calc.ask("edit", sheet, cell, value * 1.01**k) for k in range(1, EDITS + 1)))


def templates() -> Iterator[Row]:
    plain, calibrations = [], []
    with _calc() as (calc, folder):
        for template in sorted(TEMPLATES.glob("*.xlsx")):
            (copy := folder / template.name).write_bytes(template.read_bytes())
            calc.open(copy)
            sheet, cell, value = _first_input(copy)
            seconds = _edits(calc, sheet, cell, value)
            edited = calc.ask("contents")
            calc.ask("recalculate")
            assert calc.ask("contents") == edited, f"{template.name} was left out of date"
            if any(word in template.stem for word in CALIBRATIONS):
                calibrations.append(within(f"`{template.stem}`, {cell}", seconds, 3))
            else:
                plain.append(within(f"`{template.stem}`, {cell}", seconds, 0.3))
    yield from summed_up("Editing an input in Calc, for each template", plain)
    yield from summed_up("The same, for each calibration", calibrations)


def long_column() -> Iterator[Row]:
    inputs = {"A1": floods(ROWS).tolist(), "D1": [2.3, 0.15, 1]}
    native = {
        "E1": "=(D3-2*D1*D2)/(2*D1*(1-D2)+D3)",
        "E2": "=(D3+2*D1*D2)/(2*D1*(1-D2)+D3)",
        "E3": "=1-E1-E2",
        "B1": "=A1",
        **{f"B{r}": f"=$E$1*A{r}+$E$2*A{r - 1}+$E$3*B{r - 1}" for r in range(2, ROWS + 1)},
    }
    ours = {f"B1:B{ROWS}": f"{{=MUSKINGUM(A1:A{ROWS},D1,D2,D3)}}"}
    times, tails = [[], []], [[], []]
    with _calc() as (calc, folder):
        paths = [folder / "ours.xlsx", folder / "native.xlsx"]
        for path, formulas in zip(paths, (ours, native), strict=True):
            path.write_bytes(book(inputs | formulas))
        for side in (0, 1, 0, 1):
            calc.open(paths[side])
            times[side].append(_edits(calc, "S", "D1", 2.3))
            tails[side] = calc.read("S", f"B{ROWS - 199}:B{ROWS}")
    assert_allclose(*tails, rtol=1e-10)
    work = f"`MUSKINGUM` on {ROWS:,} rows in Calc, after editing K"
    yield against(work, *map(min, times), 1.5, "the native formula filled down")
