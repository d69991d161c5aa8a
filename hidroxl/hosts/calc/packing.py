"""Long ranges as bytes inside JSON, since printing and parsing numbers costs more than routing.

The extension carries a copy, which runs in LibreOffice's Python: use the standard library alone.
"""

from __future__ import annotations

from array import array
from base64 import b64decode, b64encode
from typing import Any

_LONG = 256


def packed(cells: Any) -> Any:
    """The first row goes apart, as it may be a header. Text further down leaves all unpacked."""
    if not isinstance(cells, (list, tuple)) or len(cells) < _LONG:
        return cells
    try:
        numbers = array("d", [cell for row in cells[1:] for cell in row])
    except TypeError:
        return cells
    return {"first": cells[0], "rest": b64encode(numbers).decode()}


def unpacked(cells: Any) -> Any:
    if not isinstance(cells, dict):
        return cells
    numbers, width = array("d", b64decode(cells["rest"])), len(cells["first"])
    # Not strict: LibreOffice's Python may be older than that keyword.
    return [cells["first"], *zip(*(numbers[i::width] for i in range(width)))]  # noqa: B905
