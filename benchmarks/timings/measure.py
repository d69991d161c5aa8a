"""Timing side by side, and the rows that report it."""

import gc
import importlib.metadata
import os
import platform
import re
import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple


class Row(NamedTuple):
    """`load` is the figure over its limit. A `detail` is printed only if it falls short."""

    work: str
    target: str
    measured: str
    load: float
    detail: bool = False

    @property
    def holds(self) -> bool:
        return self.load <= 1

    def __str__(self) -> str:
        verdict = "yes" if self.holds else "**no**"
        return f"| {self.work} | {self.target} | {self.measured} | {verdict} |"


def best(
    *sides: Callable[[], object], rounds: int = 7, clock: Callable[[], float] = time.perf_counter
) -> list[float]:
    """Each side's shortest time. They take turns, so that a busy moment hits all alike."""

    def timed(side: Callable[[], object]) -> float:
        start = clock()
        side()
        return clock() - start

    gc.collect()
    times = [[timed(side) for side in sides] for _ in range(rounds)]
    return [min(column) for column in zip(*times, strict=True)]


def shown(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 0.9995 else f"{seconds * 1000:.3g} ms"


def against(work: str, ours: float, theirs: float, limit: float, peer: str) -> Row:
    measured = f"{ours / theirs:.2g} ×" if ours < theirs / 10 else f"{ours / theirs:.2f} ×"
    measured += f" ({shown(ours)} against {shown(theirs)})"
    return Row(work, f"≤ {limit:g} × {peer}", measured, ours / theirs / limit)


def within(work: str, seconds: float, limit: float) -> Row:
    return Row(
        work, f"under {limit:g} s".replace("0.001 s", "1 ms"), shown(seconds), seconds / limit
    )


def summed_up(work: str, rows: Sequence[Row]) -> Iterator[Row]:
    """The worst of `rows`, and then each of them as a detail."""
    if rows:
        worst = max(rows, key=lambda row: row.load)
        measured = f"{worst.measured} at worst, for {worst.work}"
        yield Row(f"{work} ({len(rows)})", worst.target, measured, worst.load)
        yield from (row._replace(work=f"… {row.work}", detail=True) for row in rows)


def machine() -> str:
    listing = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", listing.read_text() if listing.exists() else "")
    packages = (f"{p} {importlib.metadata.version(p)}" for p in ("numpy", "scipy", "xlwings"))
    return (
        f"{os.cpu_count()} cores of {model[1] if model else platform.machine()}; "
        f"{platform.system()}; Python {platform.python_version()}, {', '.join(packages)}."
    )
