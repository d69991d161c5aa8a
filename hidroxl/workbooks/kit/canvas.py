"""Writing cells. Text is always written as text."""

from collections.abc import Mapping
from typing import Any

from xlsxwriter.utility import xl_rowcol_to_cell

from hidroxl.core.language import Text
from hidroxl.workbooks.kit import style
from hidroxl.workbooks.kit.formulas import Spot, is_live, sentence

AUX, MAP = "aux", "map"


class Canvas:
    """A workbook being drawn. It remembers its names and constants, and has two hidden sheets.

    `aux` holds the steps that are no part of the hydrology. `map` says what `hidroxl check` must
    know: where the hand columns are, and the formula that each result cell should hold.
    """

    def __init__(self, book: Any, sheets: list[str]) -> None:
        self.book = book
        self.sheets = {name: book.add_worksheet(name) for name in (*sheets, AUX, MAP)}
        self.spots: dict[str, Spot] = {}
        self.constants: dict[tuple[str, int, int], float | str] = {}
        self._heights: dict[tuple[str, int], int] = {}
        self._looks: dict[object, Any] = {}
        self._next_working, self._next_column, self._next_entry = 0, 5, 0
        for name in (AUX, MAP):
            self.sheets[name].hide()

    def look(self, name: str, **more: object) -> Any:
        key = name, *more.items()
        if key not in self._looks:
            self._looks[key] = self.book.add_format(style.BASE | style.LOOKS[name] | more)
        return self._looks[key]

    def name(self, name: str, spot: Spot) -> Spot:
        self.spots[name] = spot
        self.book.define_name(name, f"={spot}")
        return spot

    def value(self, spot: Spot, value: float | Text | str | None, look: Any = None) -> None:
        sheet = self._merged(spot, look)
        if value is None or value == "":
            sheet.write_blank(spot.row, spot.column, None, look)
            return
        constant = self.constants[spot[:3]] = str(value) if isinstance(value, Text) else value
        write = sheet.write_string if isinstance(constant, str) else sheet.write_number
        write(spot.row, spot.column, constant, look)

    def formula(self, spot: Spot, formula: str, look: Any = None) -> None:
        self._merged(spot, look).write_formula(spot.row, spot.column, f"={formula}", look)

    def label(self, spot: Spot, text: Text | str, look: Any = None) -> None:
        """The template's own words, which may show a cell's value."""
        if is_live(text):
            self.formula(spot, sentence(text), look)
        else:
            self.value(spot, text, look)

    def array(self, spot: Spot, formula: str, look: Any = None) -> None:
        self.sheets[spot.sheet].write_array_formula(*_corners(spot), f"{{={formula}}}", look)

    def set_height(self, sheet: str, row: int, pixels: int) -> None:
        self._heights[sheet, row] = pixels
        self.sheets[sheet].set_row_pixels(row, pixels)

    def pixels(self, sheet: str, rows: range) -> int:
        return sum(self._heights.get((sheet, row), style.ROW_PIXELS) for row in rows)

    def validate(self, spot: Spot, rule: Mapping[str, object]) -> None:
        self.sheets[spot.sheet].data_validation(*_corners(spot), dict(rule))

    def tint(self, spot: Spot, condition: str, tone: Mapping[str, str]) -> None:
        """In `condition`, `@` is the cell itself."""
        criteria = "=" + condition.replace("@", xl_rowcol_to_cell(spot.row, spot.column))
        rule = {"type": "formula", "criteria": criteria, "format": self.book.add_format(tone)}
        self.sheets[spot.sheet].conditional_format(*_corners(spot), rule)

    def tint_by_sign(self, spot: Spot) -> None:
        for sign, tone in style.TONES.items():
            self.tint(spot, f'LEFT(@,1)="{sign}"', tone)

    def working(self, formula: str, name: str | None = None) -> str:
        """Puts a step on the hidden sheet, and returns what formulas call it."""
        spot = self.working_rows(1)
        self.formula(spot, formula)
        if name is None:
            return str(spot)
        self.value(spot.cell(0, -1), name)
        self.name(name, spot)
        return name

    def working_rows(self, height: int, width: int = 1) -> Spot:
        self._next_working += height
        return Spot(AUX, self._next_working - height, 1, height, width)

    def working_column(self, title: str, height: int) -> Spot:
        self.value(Spot(AUX, 0, self._next_column), title)
        self._next_column += 1
        return Spot(AUX, 1, self._next_column - 1, height)

    def entry(self, *words: str) -> None:
        """A line of the `map` sheet."""
        for column, word in enumerate(words):
            self.value(Spot(MAP, self._next_entry, column), word)
        self._next_entry += 1

    def _merged(self, spot: Spot, look: Any) -> Any:
        sheet = self.sheets[spot.sheet]
        if spot.height * spot.width > 1:
            sheet.merge_range(*_corners(spot), "", look)
        return sheet


def _corners(spot: Spot) -> tuple[int, int, int, int]:
    return spot.row, spot.column, spot.row + spot.height - 1, spot.column + spot.width - 1
