"""A table as named columns, each cell still tied to its place in the file."""

from collections import Counter
from dataclasses import dataclass, field
from functools import cached_property
from typing import NoReturn

from hidroxl.core.language import Text
from hidroxl.core.messages import UnreadableError, quote
from hidroxl.reading import kinds, measures, vocabulary
from hidroxl.reading.grid import Grid, letter
from hidroxl.reading.numerals import Numerals

_SAMPLE = 1000


@dataclass(eq=False)
class Column:
    """`role` is what it holds, by its header or its values, and "" when neither tells."""

    index: int
    header: str
    cells: list[object]
    numerals: Numerals
    role: str = ""
    unit: measures.Unit | None = None
    words: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        stem, self.unit = measures.split(self.header)
        self.words = vocabulary.words(stem)

    @property
    def name(self) -> str:
        return quote(self.header) if self.header else letter(self.index)

    @cached_property
    def kind(self) -> str:
        """That of most of its cells. Numbers win over a few slips."""
        filled = [cell for cell in self.cells if cell != ""]
        votes = Counter(map(kinds.kind, filled[:: len(filled) // _SAMPLE + 1]))
        for empty in (kinds.BLANK, kinds.RULE, kinds.MISSING):
            del votes[empty]
        return max(votes, key=lambda k: votes[k] * (1 + (k in kinds.VALUES)), default=kinds.BLANK)

    @cached_property
    def sample(self) -> list[float]:
        """Its first numbers, enough to tell a count or a year from a measurement."""
        numbers = map(self.numerals.guess, self.cells[:_SAMPLE])
        return [number for number in numbers if number is not None and abs(number) < 1e30]


@dataclass
class Table:
    """`breaks` are the lines of the empty rows inside it, and `titles` the text above it."""

    grid: Grid
    columns: list[Column]
    lines: list[int]
    titles: list[str]
    breaks: list[int]
    notes: list[Text]

    def place(self, row: int) -> Text:
        return self.grid.place(self.lines[row])

    def refuse(self, row: int, column: Column, es: str, en: str) -> NoReturn:
        place = self.place(row)
        raise UnreadableError(
            f"{place.es}, {column.name}: {es}", f"{place.en}, {column.name}: {en}"
        )

    def note(self, es: str, en: str) -> None:
        self.notes.append(Text(es, en))

    def having(self, role: str) -> list[Column]:
        return [column for column in self.columns if column.role == role]

    def cut(self, count: int) -> None:
        """Keep the first `count` rows."""
        del self.lines[count:]
        self.breaks = [line for line in self.breaks if line < self.lines[-1]]
        for column in self.columns:
            del column.cells[count:]


def listed(names: list[str]) -> str:
    return ", ".join(names[:12]) + " …" * (len(names) > 12)
