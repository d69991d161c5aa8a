"""Finds the declarations, so that adding one edits no list."""

import contextlib
import importlib
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

from hidroxl.catalogue import topics as package
from hidroxl.catalogue.declaration import Function, Topic


def _topic(module: str) -> Topic:
    topic: Topic = importlib.import_module(f"{package.__name__}.{module}").TOPIC
    return topic


@cache
def topics() -> list[Topic]:
    import pkgutil

    found = (_topic(module.name) for module in pkgutil.iter_modules(package.__path__))
    return sorted(found, key=lambda topic: topic.order)


@cache
def _every() -> dict[str, Function]:
    return {function.name: function for topic in topics() for function in topic.functions}


def _likely(name: str) -> Iterator[Function]:
    """The functions of the topic whose source assigns `name`. Reading is faster than importing."""
    assignment = f"\n{name} = ".encode(errors="replace")
    with contextlib.suppress(OSError):
        for path in Path(package.__path__[0]).iterdir():
            if path.suffix == ".py" and assignment in path.read_bytes():
                yield from _topic(path.stem).functions


class _Functions(Mapping[str, Function]):
    """Looking one up imports its own topic. Going through them imports all."""

    def __init__(self) -> None:
        self._found: dict[str, Function] = {}
        self._complete = False

    def __getitem__(self, name: str) -> Function:
        if name not in self._found and not self._complete:
            self._found |= {function.name: function for function in _likely(name)}
            if name not in self._found:
                self._found, self._complete = _every(), True
        return self._found[name]

    def __iter__(self) -> Iterator[str]:
        return iter(_every())

    def __len__(self) -> int:
        return len(_every())


@cache
def functions() -> Mapping[str, Function]:
    return _Functions()
