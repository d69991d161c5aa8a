"""The template workbooks. A module of `templates` defines one as `TEMPLATE`."""

import importlib
import pkgutil
from functools import cache

from hidroxl.core.language import Text, speaking
from hidroxl.core.messages import UnreadableError, quote
from hidroxl.workbooks import templates as package
from hidroxl.workbooks.building import built
from hidroxl.workbooks.kit.page import Filling
from hidroxl.workbooks.kit.parts import Template


@cache
def templates() -> dict[str, Template]:
    names = sorted(module.name for module in pkgutil.iter_modules(package.__path__))
    return {name: importlib.import_module(f"{package.__name__}.{name}").TEMPLATE for name in names}


def titles() -> dict[str, Text]:
    return {name: template.title for name, template in templates().items()}


def known(name: str) -> str:
    """A template's name, however it was typed."""
    found = name.strip().lower().replace("-", "_")
    if found not in templates():
        listed = ", ".join(templates())
        raise UnreadableError(
            f"{quote(name)} no es una plantilla. Use una de estas: {listed}.",
            f"{quote(name)} is not a template. Use one of these: {listed}.",
        )
    return found


def build(name: str, lang: str) -> bytes:
    """The workbook with its example."""
    with speaking(lang):
        return built(known(name), templates()[known(name)], Filling()).content
