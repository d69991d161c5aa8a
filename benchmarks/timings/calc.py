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


def _inputs(path: Path) -> Iterator[tuple[str, str, float]]:
    """Of each named input or series, the first cell that holds a number other than 0."""
    workbook = openpyxl.load_workbook(path)
    for name in workbook.defined_names.values():
        for sheet, cells in name.destinations if name.type == "RANGE" else ():
            block = workbook[sheet][cells] if ":" in cells else [[workbook[sheet][cells]]]
            typed = [c for row in block for c in row if type(c.value) in (int, float) and c.value]
            if typed and workbook[sheet].sheet_state == "visible":
                yield sheet, typed[0].coordinate, typed[0].value


def _edits(calc: Any, sheet: str, cell: str, value: float) -> float:
    """Each edit is to a new value, so that no answer can be one remembered."""
    values = (value * (1 + 1e-4 * k) for k in range(1, EDITS + 1))
    return float(min(calc.ask("edit", sheet, cell, new) for new in values))


def templates() -> Iterator[Row]:
    plain, calibrations = [], []
    with _calc() as (calc, folder):
        for template in sorted(TEMPLATES.glob("*.xlsx")):
            (copy := folder / template.name).write_bytes(template.read_bytes())
            calc.open(copy)
            times = {}
            for sheet, cell, value in _inputs(copy):
                seconds = _edits(calc, sheet, cell, value)
                # Some inputs, such as a count, take no nearby value. Putting it back does the work.
                times[f"{sheet}!{cell}"] = max(seconds, calc.ask("edit", sheet, cell, value))
            edited = calc.ask("contents")
            calc.ask("recalculate")
            assert calc.ask("contents") == edited, f"{template.name} was left out of date"
            slowest = max(times, key=times.__getitem__)
            work = f"`{template.stem}`, {slowest}"
            if any(word in template.stem for word in CALIBRATIONS):
                calibrations.append(within(work, times[slowest], 3))
            else:
                plain.append(within(work, times[slowest], 0.3))
    yield from summed_up("Editing any input in Calc, for each template", plain)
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
