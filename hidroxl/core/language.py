"""Text in Spanish and English, and the choice between them."""

import os
import sys
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

LANGUAGES = ("es", "en")
_WINDOWS_SPANISH = 0x0A
_chosen: str | None = None


@dataclass(frozen=True)
class Text:
    """One message in both languages. `str()` gives it in the current one."""

    es: str
    en: str

    def __getitem__(self, lang: str) -> str:
        return self.es if lang == "es" else self.en

    def __str__(self) -> str:
        return self[language()]

    def __add__(self, other: "Text | str") -> "Text":
        return join("", [self, other])


def join(separator: str, parts: Iterable[Text | str]) -> Text:
    """Join messages; a plain string stands for itself in both languages."""
    texts = [part if isinstance(part, Text) else Text(part, part) for part in parts]
    return Text(separator.join(t.es for t in texts), separator.join(t.en for t in texts))


def set_language(lang: str | None) -> None:
    """Use "es" or "en" for every message, or follow the system again with None."""
    global _chosen
    if lang is not None and lang not in LANGUAGES:
        raise ValueError(f"lang must be 'es' or 'en', not {lang!r}")
    _chosen = lang


@contextmanager
def speaking(lang: str) -> Iterator[None]:
    before = _chosen
    set_language(lang)
    try:
        yield
    finally:
        set_language(before)


def language() -> str:
    return _chosen or system_language()


def system_language() -> str:
    for name in ("HIDROXL_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        value = os.environ.get(name, "").lower()
        if value and value.split(".")[0] not in ("c", "posix"):
            return "es" if value.startswith(("es", "spanish")) else "en"
    if sys.platform == "win32":
        import ctypes

        spanish = ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == _WINDOWS_SPANISH
        return "es" if spanish else "en"
    if sys.platform == "emscripten":
        import js

        browser = getattr(getattr(js, "navigator", None), "language", "")
        return "es" if str(browser).startswith("es") else "en"
    return "en"


def fold(word: str) -> str:
    """Drop case, accents, superscripts and outer spaces, so that typed words compare."""
    if word.isascii():
        return word.lower().strip()
    letters = unicodedata.normalize("NFKD", word)
    return "".join(c for c in letters if not unicodedata.combining(c)).casefold().strip()
