"""The Calc add-in: passes each call to the worker, and turns refusals into real cell errors."""

from __future__ import annotations

import json
import struct
from collections.abc import Callable
from pathlib import Path
from typing import Any

import uno
import unohelper
from hidroxl_links import bind_calls
from hidroxl_packing import packed, unpacked
from hidroxl_pipe import Worker, WorkerError

FUNCTIONS = "org.hidroxl.Functions"
_SETTINGS = json.loads(Path(__file__).with_name("settings.json").read_text(encoding="utf-8"))
_WORKER = Worker(_SETTINGS["command"], _SETTINGS["time_limit"])
_CODES = {"#NUM!": 503, "#VALUE!": 519, "#N/A": 32767}


def _error(name: str) -> Any:
    """Calc reads an error's code from the low bits of a NaN."""
    return struct.unpack("<d", struct.pack("<Q", 0x7FF8000000000000 | _CODES[name]))[0]


def _trimmed(cells: Any) -> Any:
    """A whole column is a million blanks. Two rows stay, so that it is still a column."""
    if not isinstance(cells, tuple) or len(cells) <= 4096:
        return cells
    blank, stop = ("",) * len(cells[0]), len(cells)
    while stop > 2 and cells[stop - 1] == blank:
        stop -= 1
    return cells[:stop]


def _answer(name: str, cells: tuple[Any, ...]) -> Any:
    try:
        reply = _WORKER.call(name, [packed(_trimmed(argument)) for argument in cells])
    except WorkerError as cause:
        if name == "HIDRO_EXPLAIN":
            return _SETTINGS["unavailable"].format(cause=cause)
        return _error("#N/A")
    return _error(reply["error"]) if "error" in reply else unpacked(reply["value"])


def _method(name: str, gives_text: bool) -> Callable[..., Any]:
    def method(self: object, *arguments: Any) -> Any:
        value = _answer(name, arguments)
        # Text is not wrapped in an array, where it would never compare equal to other text.
        if gives_text:
            return value
        return tuple(map(tuple, value)) if isinstance(value, list) else ((value,),)

    return method


def _bind(self: object, arguments: Any) -> None:
    methods = {name: f"{FUNCTIONS}.{id_}" for id_, (name, *_) in _SETTINGS["functions"].items()}
    bind_calls(arguments[0], _SETTINGS["linked"], methods)


def _register(service: str, interface: str, methods: dict[str, Any]) -> None:
    component = type("Component", (unohelper.Base, uno.getClass(interface)), methods)
    g_ImplementationHelper.addImplementation(lambda _: component(), service, (service,))


g_ImplementationHelper = unohelper.ImplementationHelper()
# Not offered as com.sun.star.sheet.AddIn, which would start Python for every spreadsheet.
# CalcAddIns.xcu is enough, and makes Calc wait until a formula needs it.
_register(
    FUNCTIONS,
    "org.hidroxl.XFunctions",
    {method: _method(*function) for method, function in _SETTINGS["functions"].items()},
)
_register("org.hidroxl.Links", "com.sun.star.lang.XInitialization", {"initialize": _bind})
