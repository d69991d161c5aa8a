"""What sort of thing a cell holds, as one letter, so that a row's shape is a short string."""

import datetime as dt
import re
from collections.abc import Iterable
from functools import lru_cache

from hidroxl.catalogue import text
from hidroxl.catalogue.cells import error_in
from hidroxl.core.language import fold
from hidroxl.reading import measures, vocabulary
from hidroxl.reading.grid import Fault

BLANK, NUMBER, DATE, CLOCK, SPAN, MISSING, WORD, RULE, OTHER = " ndcsmw-x"
VALUES = NUMBER + DATE + CLOCK + SPAN

_LIMIT = r"([0-9]+(?:[.,][0-9]+)*)"
SPAN_PARTS = re.compile(rf"{_LIMIT} ?(?:[-–—/]| a | to ) ?{_LIMIT}(?: ?m)?")
CLOCK_PARTS = re.compile(
    r"(\d{1,6})[:h]([0-5]\d)(?::([0-5]\d)(?:[.,]\d+)?)? ?(?:([ap])\.? ?m\.?|h|hrs?|hs)?\.?"
)
_DATE = re.compile(
    r"\d{1,4}(?:[-/. ]| de )(\d{1,2}|[a-z]{3,10})\.?(?:[-/. ]| de )\d{1,4}"
    r"(?:(?:,? +|t)\d{1,2}(?::\d\d[\d:.]*)? ?(?:[ap]\.? ?m\.?)? ?(?:z|utc|[+-][\d:]+)?)?"
)
NAMED_DATE = re.compile(r"([a-z]{3,10})\.?[-/ ](?:(\d{1,2}),? )?(\d{4})\b(.*)")
_ONES = str.maketrans("23456789", "11111111")


def shape(row: Iterable[object]) -> str:
    return "".join(map(kind, row)).rstrip()


def kind(cell: object) -> str:
    if isinstance(cell, str):
        # Texts that differ only in their digits are of one kind, which keeps the cache small.
        return _of_text(cell[:200].translate(_ONES))
    if isinstance(cell, bool):
        return OTHER
    if isinstance(cell, int | float):
        return NUMBER
    if isinstance(cell, dt.date):
        return CLOCK if cell.year <= 1900 and cell.timetuple().tm_yday < 60 else DATE
    return CLOCK if isinstance(cell, dt.time | dt.timedelta) else OTHER


def is_fault(cell: object) -> bool:
    return isinstance(cell, Fault) or error_in(cell) is not None


def count_values(row_shape: str) -> int:
    return sum(map(row_shape.count, VALUES))


@lru_cache(maxsize=8192)
def _of_text(cell: str) -> str:
    folded = " ".join(fold(cell).split()).removeprefix("'")
    if not folded:
        return BLANK
    if len(folded) > 3 and not folded.strip("-=_+:|─═ "):
        return RULE
    if text.is_missing(cell):
        return MISSING
    if error_in(cell):
        return OTHER
    if CLOCK_PARTS.fullmatch(folded):
        return CLOCK
    if (date := _DATE.fullmatch(folded)) and (
        vocabulary.month(date[1]) or (date[1].isdigit() and " " not in folded[: date.end(1) + 1])
    ):
        return DATE
    if (date := NAMED_DATE.fullmatch(folded)) and vocabulary.month(date[1]):
        return DATE if not date[4] or CLOCK_PARTS.fullmatch(date[4].strip(", ")) else WORD
    if _is_number(folded):
        return NUMBER
    if SPAN_PARTS.fullmatch(folded):
        return SPAN
    sentence = len(re.findall("[a-z]{2,}", folded)) > 1 or re.match(r"\(?\d\) ?[a-z]", folded)
    return WORD if sentence or text.is_header(cell) else OTHER


def _is_number(folded: str) -> bool:
    try:
        parsed = text.split_number(
            re.sub(r"^([-+−]?\d{1,3}[.,]\d{3})(?![\d.,])", r"\g<1>0", folded)
        )
    except text.AmbiguousError:
        return False
    if parsed is None or folded.endswith(","):
        return False
    # The unit's exponent became 1 along with the other digits.
    return not parsed[1] or any(measures.named(parsed[1].replace("1", power)) for power in "23")
