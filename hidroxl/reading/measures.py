"""The unit that a header, a unit row or a title states."""

import re
from dataclasses import dataclass

from hidroxl.core import units
from hidroxl.core.language import fold

_DEGREES = units.Quantity(
    units.TEMPERATURE.unit, {"°C °c oc c degc celsius": 1, "°F °f degf f fahrenheit": 5 / 9}
)
_QUANTITIES = {
    "flow": units.FLOW,
    "time": units.TIME,
    "length": units.LENGTH,
    "area": units.AREA,
    "rate": units.RATE,
    "temperature": _DEGREES,
    "volume": units.VOLUME,
    "share": units.Quantity(units.FRACTION.unit, {"% pct percent porcentaje": 1}),
}
_SPELLINGS = {
    r"cubic f(ee|oo)t per second|pies cubicos por segundo|\bft3s\b": "cfs",
    r"cubic met(er|re)s per second|metros cubicos por segundo|\bm3s(eg)?\b|\bmcs\b": "m3/s",
    r"\bm(3|\?|\ufffd|a3)[ .·*]?(s-1|s−1|/s\b)": "m3/s",
    r"lit(er|re)s per second|litros por segundo|\b(ls|lt?s?/seg)\b|\bl[ .·]s[-−]1": "l/s",
    r"\bm\.? ?s\.? ?n\.? ?m\b\.?|\bm\.? ?a\.? ?s\.? ?l\b\.?": "m",
    r"\bmil+imet(ro|er|re)s\b": "mm",
    r"(°|\bdeg |\bgrados )\s*([cf])\b": r" °\2",
}
# Read as plain m³/s or cfs, these would be wrong by a large factor.
_FOREIGN = re.compile(
    r"(\bx ?10+\d?|\b10{3,}|\b10[36]|\bmiles de|\bmillones de|\bthousands?( of)?) ?"
    r"(cfs|m3/s|l/s|m2|km2|ha)\b|\b(kcfs|gpm|mgd|ml/d\w*|gal/\w+|(ac|acre)-?ft/\w+)\b"
)
_LINKS = ("per", "por", "over")


@dataclass(frozen=True)
class Unit:
    """`measures` is "other" for a unit that none of ours converts, such as l/s/km²."""

    symbol: str
    measures: str
    factor: float = 1.0

    def to(self, target: "Unit", value: float) -> float:
        if self.symbol == target.symbol:
            return value
        offset = {"°F": 32}
        plain = (value - offset.get(self.symbol, 0)) * self.factor / target.factor
        return float(f"{plain + offset.get(target.symbol, 0):.14g}")


def named(written: str) -> Unit | None:
    name = "".join(_respelled(written).split()).rstrip(".")
    for measures, quantity in _QUANTITIES.items():
        for names, factor in quantity.units.items():
            if name in names.split():
                return Unit(re.sub("[23]", _raised, names.split()[0]), measures, factor)
    return None


def _raised(digit: re.Match[str]) -> str:
    return "²" if digit[0] == "2" else "³"


def _respelled(written: str) -> str:
    folded = fold(written.replace("º", "°")).replace("^", "").replace("_", " ")
    for pattern, symbol in _SPELLINGS.items():
        folded = re.sub(pattern, symbol, folded)
    return folded


def split(header: str) -> tuple[str, Unit | None]:
    """A header without its unit, and the unit."""
    folded = _respelled(re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", header[:300]))
    if foreign := _FOREIGN.search(folded):
        return folded.replace(foreign[0], " "), Unit(foreign[0], "other")
    for inside in reversed(list(re.finditer(r"[(\[]([^()\[\]]*)[)\]]", folded))):
        rest, unit = _trailing(_tokens(inside[1]), 0)
        if unit:
            return f"{folded[: inside.start()]} {rest} {folded[inside.end() :]}", unit
    tokens = _tokens(folded)
    return _trailing(tokens, int(len(tokens[0]) == 1 and "/" not in folded) if tokens else 0)


def _tokens(folded: str) -> list[str]:
    return re.findall(r"%|°?[^\W_]+", folded)


def _trailing(tokens: list[str], first: int) -> tuple[str, Unit | None]:
    for start in range(first, len(tokens)):
        unit, stop = _at(tokens, start)
        after = tokens[stop:]
        if unit is None or (start and tokens[start - 1].isdigit()):
            continue
        more = bool(after) and (after[0] in _LINKS or _at(tokens, stop)[0] is not None)
        # These are also words: "rain in mm", "Q min m3/s", "día del máximo".
        wordlike = stop == start + 1 and (
            unit.measures == "time" or tokens[start] in ("in", "c", "f", "l", "m", "has", "ac")
        )
        if wordlike and after:
            continue
        if more and not (unit.measures == "length" and named(after[0]) == unit):
            written = "/".join(t for t in tokens[start:] if t not in _LINKS)
            return " ".join(tokens[:start]), Unit(written, "other")
        return " ".join(tokens[:start] + after), unit
    return " ".join(tokens), None


def _at(tokens: list[str], start: int) -> tuple[Unit | None, int]:
    for stop in (start + 2, start + 1):
        if stop <= len(tokens) and (unit := named("/".join(tokens[start:stop]))):
            return unit, stop
    return None, start


def of_time(lines: list[str]) -> Unit | None:
    """The unit in words such as "Tiempo en minutos"."""
    text = _respelled(" ".join(line[:300] for line in lines[:300]))
    said = re.findall(r"\b(?:tiempos?|times?|t) (?:en |in |\()?([a-z]{3,})", text)
    found = {unit for word in said if (unit := named(word)) and unit.measures == "time"}
    return found.pop() if len(found) == 1 else None


def in_titles(lines: list[str], header: str, kinds: tuple[str, ...]) -> Unit | None:
    """The unit of flow or rain that the lines above a table state, if they state just one."""
    about = [line for line in lines if len(header) > 3 and fold(header) in fold(line).split()]
    for group in (about, lines):
        found = set()
        for line in group[:300]:
            tokens = _tokens(_respelled(line[:300]))
            for start, token in enumerate(tokens):
                unit, _ = _at(tokens, start)
                # After a number, a unit belongs to that number and not to the table.
                if unit is None or (start and tokens[start - 1].isdigit()):
                    continue
                depth = token in ("mm", "inches", "pulgadas") and unit.measures == "length"
                if ("flow" in kinds and unit.measures == "flow") or ("rain" in kinds and depth):
                    found.add(unit)
        if len(found) == 1:
            return found.pop()
    return None
