"""A file's cells before anything is known about them."""

from dataclasses import dataclass, field

from hidroxl.core.language import Text


@dataclass(frozen=True)
class Fault:
    """A cell with no usable value. It is refused only if its column is taken."""

    why: Text


@dataclass
class Grid:
    """`lines` holds the file's number for each row. A workbook has no `separator`."""

    rows: list[list[object]]
    lines: list[int]
    name: str = ""
    separator: str | None = None
    comments: list[str] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
    sideways: bool = False

    def place(self, line: int) -> Text:
        if self.sideways:
            return Text(f"columna {letter(line - 1)}", f"column {letter(line - 1)}")
        return Text(f"fila {line}", f"row {line}")


def letter(index: int) -> str:
    """A for 0, AA for 26."""
    return (letter(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)


def index_of(letters: str) -> int:
    number = 0
    for character in letters.upper():
        number = number * 26 + ord(character) - 64
    return number - 1
