"""The text that names a call: "FUNCTION", then ":pick" and "@language" if wanted."""

from dataclasses import dataclass

from hidroxl.core.language import LANGUAGES, Text


@dataclass(frozen=True)
class Name:
    function: str
    pick: str
    lang: str | None

    @classmethod
    def parse(cls, text: str) -> "Name":
        """Any other ending stays in the name, and is refused with it."""
        before, at, after = text.rpartition("@")
        lang = after.strip().lower() if at and after.strip().lower() in LANGUAGES else None
        function, _, pick = (before if lang else text).partition(":")
        return cls(function, pick.strip(), lang)

    def said(self, text: Text) -> Text | str:
        return text[self.lang] if self.lang else text
