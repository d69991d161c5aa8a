"""`hidroxl help`: the function reference, for a terminal."""

import re
import textwrap

from hidroxl.catalogue.calling import find
from hidroxl.catalogue.reference import entry
from hidroxl.catalogue.registry import topics
from hidroxl.core.language import language

_WIDTH = 88


def _wrapped(text: str, first: str = "", rest: str = "") -> str:
    return textwrap.fill(
        text, _WIDTH, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False
    )


def listing() -> str:
    names = ((topic.title, ", ".join(f.name for f in topic.functions)) for topic in topics())
    return "\n\n".join(f"{title}\n{_wrapped(listed, '  ', '  ')}" for title, listed in names)


def page(name: str) -> str:
    _, *blocks = entry(find(name), language())
    return "\n\n".join(_plain(re.sub(r"\*\*|`", "", block)) for block in blocks)


def _plain(block: str) -> str:
    if not block.startswith("| "):
        return _wrapped(block)
    rows = [line.strip("| ").split(" | ", 1) for line in block.splitlines()[2:]]
    width = max(len(name) for name, _ in rows) + 4
    return "\n".join(_wrapped(says, f"  {name}".ljust(width), " " * width) for name, says in rows)
