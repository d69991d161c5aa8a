"""The public surface against surface.txt: a break fails, and an addition passes.

`python tests/contract/test_surface.py` adds what is new to that file, and changes no line of it.
"""

import ast
import dataclasses
import inspect
import sys
from pathlib import Path
from unittest import mock

import click
import pytest

import hidroxl
from hidroxl.catalogue import FUNCTIONS, Argument, call, calling
from hidroxl.catalogue.readers import Number
from hidroxl.cli.commands import hidroxl as program
from hidroxl.core import checks, units
from hidroxl.core.language import Text, speaking

SNAPSHOT = Path(__file__).with_name("surface.txt")
ARROW = " -> "


def parameters(function, unit_of=lambda name: ""):
    def shown(p):
        stars = {p.VAR_POSITIONAL: "*", p.VAR_KEYWORD: "**", p.KEYWORD_ONLY: "by name "}
        default = f"{p.default:g}" if type(p.default) is float else repr(p.default)
        return f"{stars.get(p.kind, '')}{p.name}{unit_of(p.name)}" + (
            "" if p.default is p.empty else f" = {default}"
        )

    return ", ".join(map(shown, inspect.signature(function).parameters.values()))


def shape_of(name, arguments):
    with speaking("en"):
        outcome = call(name, arguments)
    if not isinstance(rows := outcome.value, list):
        return "refused" if outcome.refusal else "text" if isinstance(rows, str) else "number"
    shape = f"{len(rows)} × {len(rows[0])}"
    for kind, cells in (("headed", rows[0]), ("labelled", [row[0] for row in rows])):
        if len(rows) > 1 and all(isinstance(cell, str) for cell in cells):
            return f"{shape}, {kind} {' | '.join(cells)}"
    return shape


def options_of(function):
    with mock.patch.object(checks, "option", wraps=checks.option) as option:
        # A `method` that is left out is never looked up.
        call(function.name, with_argument(function, "method", "?"))
        call(function.name, function.example.arguments)
    names = [argument.name for argument in function.arguments]
    return {c.args[0]: c.args[2] for c in option.call_args_list if c.args[0] in names}


def with_argument(function, name, value):
    given = [*function.example.arguments, *[None] * len(function.arguments)]
    if name not in (names := [argument.name for argument in function.arguments]):
        return list(function.example.arguments)
    given[names.index(name)] = value
    return given[: max(len(function.example.arguments), names.index(name) + 1)]


def telling_calls(function):
    """The example; then each option, series as a row, range or omission that reshapes it."""
    example = list(function.example.arguments)
    options = options_of(function).items()
    calls = [example, *(with_argument(function, n, key) for n, keys in options for key in keys)]
    for argument, value in zip(function.arguments, example, strict=False):
        if argument.optional:
            calls.append(with_argument(function, argument.name, None))
        if argument.name == function.along:
            calls.append(with_argument(function, argument.name, [value]))
        if type(argument.reader).__name__ == "Each" and not isinstance(value, list):
            calls.append(with_argument(function, argument.name, [value, value]))
    shapes = {}
    for arguments in calls:
        shapes.setdefault(shape_of(function.name, arguments), arguments)
    return {shape: arguments for shape, arguments in shapes.items() if shape != "refused"}


def declared(function):
    found = {a.name: a.reader.quantity.unit.en for a in function.arguments}
    return parameters(function.core, lambda name: f" [{found[name]}]" if found.get(name) else "")


def of_functions(functions):
    for name, function in functions.items():
        yield f"sheet {name}", declared(function)
        for argument, choices in options_of(function).items():
            words = {word: key for key, others in choices.items() for word in (key, *others)}
            listed = (key if word == key else f"{word} = {key}" for word, key in words.items())
            yield f"words {name} {argument}", ", ".join(listed)


def of_python():
    for name in dir(hidroxl):
        found = getattr(hidroxl, name)
        if inspect.isfunction(found) and not name.startswith("_"):
            yield f"python {name}", parameters(found)
        elif inspect.isclass(found):
            yield f"class {name}", ", ".join(base.__name__ for base in found.__mro__[1:-1])


def of_commands(command, path="hidroxl"):
    def default(parameter):
        plain = isinstance(parameter.default, bool | int | float | str) and parameter.default
        return "" if parameter.required else f" = {plain or None}"

    ordered = [p for p in command.params if isinstance(p, click.Argument) or p.required]
    names = (p.opts[-1] if isinstance(p, click.Option) else p.name.upper() for p in ordered)
    listed = (name + default(p) for name, p in zip(names, ordered, strict=True))
    yield f"command {path}", ", ".join(listed)
    for option in (p for p in command.params if isinstance(p, click.Option)):
        for flag in option.opts:
            yield f"flag {path} {flag}", ("switch" if option.is_flag else "value") + default(option)
    for name, below in getattr(command, "commands", {}).items():
        yield from of_commands(below, f"{path} {name}")


def surface():
    return dict([*of_functions(FUNCTIONS), *of_python(), *of_commands(program)])


def keeps(kind, old, new):
    """Words may be added anywhere, and arguments at the end with a default."""
    before, after = (text.split(", ") if text else [] for text in (old, new))
    if kind in ("words", "class"):
        return set(before) <= set(after)
    if kind == "result":
        return old == new
    same = all(
        was in (now, now.partition(" = ")[0]) for was, now in zip(before, after, strict=False)
    )
    added = after[len(before) :]
    return same and len(after) >= len(before) and all(" = " in a or a[0] == "*" for a in added)


def breaks(lines, current):
    """A result is asked for with the arguments on its own line, so examples are free to change."""
    found = []
    for line in lines:
        key, _, old = line.partition(ARROW.rstrip())
        kind, name, *arguments = key.split(" ", 2)
        new = shape_of(name, ast.literal_eval(*arguments)) if kind == "result" else current.get(key)
        if new is None or not keeps(kind, old.strip(), new):
            found.append(f"{line}, and now: {'gone' if new is None else new}")
    return found


def additions(lines):
    entries = list(surface().items())
    for name, function in FUNCTIONS.items():
        entries += [(f"result {name} {a!r}", s) for s, a in telling_calls(function).items()]
    fresh = (f"{key}{ARROW}{value}".rstrip() for key, value in entries)
    return [line for line in fresh if line not in lines]


def recorded():
    return SNAPSHOT.read_text("utf-8").splitlines()


def record():
    lines = recorded()
    if broken := breaks(lines, surface()):
        sys.exit("\n".join(["Nothing was added, since these are broken:", *broken]))
    new = additions(lines)
    SNAPSHOT.write_text("\n".join(sorted([*lines, *new], key=order)) + "\n", "utf-8", newline="\n")
    print(f"Added {len(new)} line(s).")


def order(line):
    kind, name = line.split()[:2]
    group = {"python": 1, "class": 1, "command": 2, "flag": 2}.get(kind, 0)
    return group, name, kind != "sheet", line.partition(" ")[2] if group else line


def test_nothing_released_has_changed():
    assert len(recorded()) > 400
    assert breaks(recorded(), surface()) == []


@pytest.mark.parametrize(
    ("core", "kinds"),
    [
        (lambda tc, duration: 1.0, []),
        (lambda tc, duration=1: 1.0, []),
        (lambda tc, duration, ratio=0.6: 1.0, []),
        (lambda duration, tc: 1.0, ["sheet"]),
        (lambda tc, duration: (1.0, 2.0), ["result"]),
        (lambda tc, duration: {"tp": 1.0}, ["result"]),
        (lambda tc, duration, ratio: 1.0, ["sheet", "result"]),
        (lambda tc, dt: 1.0, ["sheet"]),
    ],
)
def test_a_change_to_a_function_is_told_from_an_addition(monkeypatch, core, kinds):
    blank = Text("", "")
    arguments = [
        Argument(name, Number(units.TIME), blank, None if p.default is p.empty else blank)
        for name, p in inspect.signature(core).parameters.items()
    ]
    function = dataclasses.replace(FUNCTIONS["SCS_TP"], core=core, arguments=arguments)
    monkeypatch.setattr(calling, "find", lambda name: function)
    lines = [line for line in recorded() if line.split()[1] == "SCS_TP"]
    current = dict(of_functions({"SCS_TP": function, "NEW": function}))
    assert [line.split()[0] for line in breaks(lines, current)] == kinds


@pytest.mark.parametrize(
    ("key", "old", "new", "broken"),
    [
        ("sheet MUSKINGUM", "reaches = 1", "reaches = 2", True),
        ("sheet MUSKINGUM", "reaches = 1", "reaches", True),
        ("sheet MUSKINGUM", "K [h]", "K [min]", True),
        ("python puls", ", release = None", "", True),
        ("words SCS_UH shape", ", triangular", "", True),
        ("words SCS_UH shape", ", triangular", ", gamma, triangular", False),
        ("flag hidroxl new --force", "switch", "value", True),
        ("command hidroxl calc", "BOOK", "BOOK, --output", True),
        ("command hidroxl calc", "BOOK", "BOOK, SHEET = None", False),
    ],
)
def test_a_change_to_a_default_a_unit_a_word_or_a_flag(key, old, new, broken):
    line = next(line for line in recorded() if line.startswith(key + ARROW))
    assert bool(breaks([line], {key: line.partition(ARROW)[2].replace(old, new)})) == broken
    assert breaks([line], {}) == [f"{line}, and now: gone"]


def test_recording_only_adds(monkeypatch, tmp_path):
    older = ["python muskingum -> inflow, K, X, dt"]
    monkeypatch.setitem(globals(), "SNAPSHOT", tmp_path / "surface.txt")
    monkeypatch.setitem(globals(), "FUNCTIONS", {})
    SNAPSHOT.write_text(older[0])
    record()
    assert {*older, "flag hidroxl calc -o -> value = None"} < set(recorded())
    SNAPSHOT.write_text("python muskingum -> K, inflow")
    with pytest.raises(SystemExit, match="broken"):
        record()
    assert recorded() == ["python muskingum -> K, inflow"]


if __name__ == "__main__":
    record()
