"""Level-pool routing under gates, with an outflow curve for each opening."""

from dataclasses import replace

from hidroxl.core.language import Text
from hidroxl.reading import Need
from hidroxl.workbooks.kit.allowed import ANY, NOT_NEGATIVE, Allowed
from hidroxl.workbooks.kit.formulas import (
    only_if,
    share,
    stretch,
)
from hidroxl.workbooks.kit.parts import (
    Call,
    Chart,
    Curve,
    Input,
    Panel,
    Rule,
    Sheet,
    Source,
    Span,
    Template,
    Typed,
    Worked,
)
from hidroxl.workbooks.sections import contours, outlets, pool
from hidroxl.workbooks.sections.common import (
    DATA,
    FLOW,
    FLOWS,
    HOURS,
    INFLOW,
    NEEDS_INFLOW,
    OUTFLOW,
    checked,
    cut_short,
    time_step,
    times,
)

_OPENINGS = {1: 0, 2: 1, 3: 2, 4: 4}
_LEVELS = [0, 4, 8, 12, 14, 15, 16, 17, 18, 19, 20, 21, 22]
_FLOOD = [
    10, 14, 25, 48, 80, 112, 135, 140, 128, 108, 88, 70, 55, 43, 33, 26, 20, 16, 13, 11, 10, 10,
]  # fmt: skip
_MOVES = [None, None, None, 1, None, 2, None, 2.5, None, None, None, None, 2, None, 1, None, 0.5]
_OPENING = Text("Apertura\na", "Opening\na")


def _passed(number: int) -> Worked:
    head = "MAX({curve_level}-sill,0)"
    gates = f"C_gate*gate_width*({head}^1.5-MAX({head}-opening_{number},0)^1.5)"
    return Worked(
        f"passed_{number}",
        Text("O (m³/s) con\napertura (m)", "O (m³/s) at\nopening (m)"),
        f"[opening_{number}]",
        f'{gates}+IF(crest="",0,{outlets.WEIR_FLOW})',
    )


_CURVES = Sheet(
    "curve",
    Text("Curvas", "Curves"),
    Text(
        "Embalse con compuertas: una curva por apertura",
        "Gated reservoir: a curve for each opening",
    ),
    panels=[
        Panel(
            Text("Compuertas", "Gates"),
            4,
            [
                Input("sill", Text("Cota del umbral", "Sill level"), 14, "m", ANY),
                Input("gate_width", Text("Ancho total, b", "Total width, b"), 6, "m"),
                Input(
                    "C_gate",
                    Text("Coeficiente, C", "Coefficient, C"),
                    2,
                    "m^0.5/s",
                    Allowed(1, 2.5),
                    usual=True,
                ),
            ],
        ),
        Panel(
            Text("Aperturas", "Openings"),
            2,
            [
                Input(f"opening_{i}", f"a{i} (m)", metres, "", NOT_NEGATIVE)
                for i, metres in _OPENINGS.items()
            ],
        ),
        replace(
            outlets.weir(None, None),
            title=Text("Vertedero libre (opcional)", "Free weir (optional)"),
            width=4,
        ),
    ],
    columns=[
        *outlets.curve_columns(),
        *map(_passed, _OPENINGS),
        *(
            Worked(
                f"knots_{i}",
                f"2S/dt + O\na = [opening_{i}]",
                FLOW,
                f"2*{{curve_storage}}/(dt*3600)+{{passed_{i}}}",
            )
            for i in _OPENINGS
        ),
    ],
    spans={
        "curves": Span("curve_level", "passed_4", headed=True),
        "passed": Span("passed_1", "passed_4"),
        "knots": Span("knots_1", "knots_4"),
    },
    rows="n_contours",
    capacity=contours.CURVE_ROWS,
    needs=["contours"],
    faults=[
        outlets.NO_STEP,
        outlets.HALF_WEIR,
        Rule(
            "NOT(AND(opening_1<opening_2,opening_2<opening_3,opening_3<opening_4))",
            Text(
                "Las aperturas deben ir de menor a mayor.",
                "The openings must go from small to large.",
            ),
        ),
    ],
    cautions=[
        outlets.CREST_OFF_CURVE,
        Rule(
            "COUNTIF(level,sill)=0",
            Text(
                "El umbral no es una cota de la tabla, y al interpolar saldría agua por debajo de "
                "él. Agregue esa cota.",
                "The sill is not a level of the table, so interpolation would let water out below "
                "it. Add that level.",
            ),
        ),
    ],
    charts=[
        Chart(
            "2S/dt + O (m³/s)",
            Text("Salida, O (m³/s)", "Outflow, O (m³/s)"),
            [Curve(f"knots_{i}", f"passed_{i}", f"a = [opening_{i}] m") for i in _OPENINGS],
        )
    ],
    method=[
        Text(
            "Con una carga H sobre el umbral, una compuerta con apertura a descarga C·b·[H^1.5 − "
            "(H − a)^1.5]. Mientras el agua no la toca, es un vertedero: C·b·H^1.5. El vertedero "
            "libre, si lo hay, se suma a todas las curvas.",
            "With a head H on the sill, a gate with the opening a passes C·b·[H^1.5 − (H − "
            "a)^1.5]. "
            "While the water does not touch it, it is a weir: C·b·H^1.5. The free weir, if there "
            "is one, is added to every curve.",
        )
    ],
)


def _blended(block: str, row: str) -> str:
    narrow, wide = (f"INDEX({block},{row},{column})" for column in ("{narrow}", "{narrow}+1"))
    return f"((1-{{blend}})*{narrow}+{{blend}}*{wide})"


def _whole(column: str) -> str:
    return f"INDEX(knots,1,{column}):INDEX(knots,n_curve,{column})"


def _opening(number: str) -> str:
    return f"CHOOSE({number},opening_1,opening_2,opening_3,opening_4)"


def _hidden(key: str, formula: str, first: str | None = None) -> Worked:
    return Worked(key, "", "", formula, first=first, hidden=True)


def _between(block: str) -> str:
    return f"(1-{{part}})*{_blended(block, '{place}')}+{{part}}*{_blended(block, '{place}+1')}"


_SPILLED = Worked(
    "spilled",
    Text("Salida\nO", "Outflow\nO"),
    FLOW,
    pool.while_on_curve(_between("passed")),
    strong=True,
    ragged=True,
)
_REACHED = (
    f"SUMPRODUCT(--((1-{{blend}})*{_whole('{narrow}')}+{{blend}}*{_whole('{narrow}+1')}<="
    f"{{rising}}))"
)
_LOW, _HIGH = _blended("knots", "{place}"), _blended("knots", "{place}+1")
_ON_CURVE = (
    f"AND({{rising}}<={_blended('knots', 'n_curve')}*(1+1E-12),OR({_blended('passed', '1')}=0,"
    f"{{rising}}>={_blended('knots', '1')}*(1-1E-12)))"
)
_TITLE = Text("Tránsito en un embalse con compuertas", "Routing through a gated reservoir")

_ROUTING = Sheet(
    "pool",
    Text("Tránsito", "Routing"),
    _TITLE,
    panels=[
        Panel(
            DATA,
            5,
            [
                time_step(1),
                Input("initial_level", Text("Cota inicial", "Initial level"), 17, "m", ANY),
                Input(
                    "initial_opening",
                    Text("Apertura inicial", "Initial opening"),
                    0.3,
                    "m",
                    NOT_NEGATIVE,
                ),
            ],
        ),
        pool.results("inflow", "spilled"),
    ],
    columns=[
        times("pool"),
        Typed("inflow", Text("Entrada\nI", "Inflow\nI"), FLOW, _FLOOD),
        Typed(
            "moves",
            Text("Nueva apertura", "New opening"),
            "m",
            _MOVES,
            fewest=0,
            gaps=True,
            like="inflow",
        ),
        Worked(
            "opening",
            _OPENING,
            "m",
            'IF({moves}="",{opening:above},{moves})',
            first='IF({moves}="",initial_opening,{moves})',
        ),
        *pool.routing_columns("inflow", _SPILLED, _between("knots")),
        _SPILLED,
        *pool.state_columns(),
        *checked(_SPILLED, Call("PULS_GATED", "inflow,curves,opening,dt,initial_level", "O"))[1:],
        _hidden("narrow", "1+({opening}>=opening_2)+({opening}>=opening_3)"),
        _hidden(
            "blend",
            f"({{opening}}-{_opening('{narrow}')})/"
            f"({_opening('{narrow}+1')}-{_opening('{narrow}')})",
        ),
        _hidden(
            "place",
            only_if("ISNUMBER({rising})", f"MAX(1,MIN({_REACHED},n_curve-1))"),
            stretch("initial_level", "level", "n_curve"),
        ),
        _hidden(
            "part",
            only_if(
                "ISNUMBER({rising})", only_if(_ON_CURVE, f"({{rising}}-{_LOW})/({_HIGH}-{_LOW})")
            ),
            share("initial_level", "level", "{place}"),
        ),
    ],
    rows="inflow_n",
    capacity=300,
    needs=["curve"],
    faults=[
        pool.LEVEL_OFF_CURVE,
        Rule(
            "OR(MIN(initial_opening,moves)<opening_1,MAX(initial_opening,moves)>opening_4)",
            Text(
                "Cada apertura debe estar entre las de las curvas: de [opening_1] a [opening_4] m.",
                "Each opening must lie within those of the curves: [opening_1] to [opening_4] m.",
            ),
        ),
    ],
    stops=[pool.leaving("spilled")],
    cautions=[cut_short("spilled")],
    charts=[
        Chart(
            HOURS, FLOWS, [Curve("t_pool", "inflow", INFLOW), Curve("t_pool", "spilled", OUTFLOW)]
        ),
        Chart(HOURS, contours.LEVELS, [Curve("t_pool", "pool_level", contours.LEVELS)]),
    ],
    method=[
        pool.METHOD,
        Text(
            "Escriba una apertura solo en las filas donde cambia. Cada fila usa la curva de su "
            "apertura; entre dos curvas, se interpola.",
            "Type an opening only in the rows where it changes. Each row uses the curve of its "
            "opening; between two curves, it is interpolated.",
        ),
    ],
)

TEMPLATE = Template(
    _TITLE,
    Text(
        "un embalse, una crecida y una operación sintéticos.",
        "a synthetic reservoir, flood and operation.",
    ),
    [_ROUTING, contours.storage(_LEVELS, [10_000 * level for level in _LEVELS]), _CURVES],
    [
        Source(
            "even",
            [
                NEEDS_INFLOW,
                Need(
                    "moves",
                    Text("Apertura", "Opening"),
                    "number",
                    ("apertura", "opening", "compuerta", "gate"),
                    optional=True,
                    gaps=True,
                ),
            ],
        ),
        contours.SOURCE,
    ],
)
