"""A basin's elevation bands, in any order."""

from collections.abc import Sequence

from hidroxl.core.language import Text
from hidroxl.reading import Need
from hidroxl.workbooks.kit.allowed import ANY
from hidroxl.workbooks.kit.formulas import (
    rows_of,
)
from hidroxl.workbooks.kit.parts import (
    Rule,
    Span,
    Typed,
)

NEEDS = [
    Need("lower", Text("Cota inferior", "Lower elevation"), "level", unit="m"),
    Need("upper", Text("Cota superior", "Upper elevation"), "level", unit="m"),
    Need("area", Text("Área", "Area"), "area", unit="km2"),
]
FILLS = {need.key: f"band_{need.key}" for need in NEEDS}
SPANS = {"bands": Span("band_lower", "band_area")}
_LOWER, _UPPER = (rows_of(column, "band_lower_n") for column in ("band_lower", "band_upper"))
FAULTS = [
    Rule(
        f"SUMPRODUCT(--({_UPPER}<={_LOWER}))>0",
        Text(
            "En cada franja, la cota superior debe superar a la inferior.",
            "In each band, the upper elevation must be above the lower.",
        ),
    ),
    Rule(
        f'SUMPRODUCT(COUNTIFS(band_lower,"<"&{_UPPER},band_upper,">"&{_LOWER}))>band_lower_n',
        Text(
            "Hay franjas que se traslapan. Cada una empieza donde termina la anterior.",
            "Some bands overlap. Each starts where the one below ends.",
        ),
    ),
    Rule("SUM(band_area)=0", Text("Las áreas suman 0.", "The areas sum to 0.")),
]
GAP = Rule(
    "MAX(band_upper)-MIN(band_lower)-SUM(band_upper)+SUM(band_lower)>band_lower_n",
    Text(
        "Falta una franja entre dos de las que hay.",
        "A band is missing between two of those given.",
    ),
)


def typed(edges: Sequence[float], areas: Sequence[float]) -> list[Typed]:
    """`edges` go from the top down."""
    return [
        Typed(
            "band_lower", NEEDS[0].label, "m", edges[1:], allowed=ANY, digits="General", fewest=1
        ),
        Typed(
            "band_upper",
            NEEDS[1].label,
            "m",
            edges[:-1],
            allowed=ANY,
            digits="General",
            fewest=1,
            like="band_lower",
        ),
        Typed(
            "band_area", NEEDS[2].label, "km²", areas, digits="0.000", fewest=1, like="band_lower"
        ),
    ]
