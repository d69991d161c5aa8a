"""Arguments and sources that several topics share."""

from dataclasses import replace

from hidroxl.catalogue.declaration import Argument
from hidroxl.catalogue.readers import Number, Series, Table
from hidroxl.core.checks import MAX_VALUES
from hidroxl.core.language import Text
from hidroxl.core.units import BASIN_AREA, DEPTH, FLOW, FRACTION, REACH_LENGTH, SLOPE, TIME

INFLOW = Argument(
    "inflow",
    Series(),
    Text(
        "Hidrograma de entrada, m³/s: una fila o columna, un caudal cada dt desde t = 0.",
        "Inflow hydrograph, m³/s: a row or a column, one flow every dt from t = 0.",
    ),
)
DT = Argument(
    "dt",
    Number(TIME),
    Text(
        'Paso de tiempo, h, o texto con su unidad: "30 min".',
        'Time step, h, or text with its unit: "30 min".',
    ),
)
AREA = Argument(
    "area",
    Number(BASIN_AREA),
    Text(
        'Área de la cuenca, km², o texto con su unidad: "350 ha".',
        'Basin area, km², or text with its unit: "1.98 mi2".',
    ),
)
K = Argument(
    "K",
    Number(TIME),
    Text("Tiempo de viaje por todo el tramo, h.", "Travel time of the whole reach, h."),
)
X = Argument(
    "X",
    Number(FRACTION),
    Text(
        "Factor de ponderación, de 0 (embalse) a 0.5 (traslación pura).",
        "Weighting factor, from 0 (a reservoir) to 0.5 (pure translation).",
    ),
)
INITIAL_OUTFLOW = Argument(
    "initial_outflow",
    Number(FLOW),
    Text("Caudal de salida en t = 0, m³/s.", "Outflow at t = 0, m³/s."),
    Text("la primera entrada (flujo permanente)", "the first inflow (steady flow)"),
)

RAIN = Argument(
    "rain",
    Series(),
    Text(
        "Lluvia de cada intervalo, mm, sin acumular. La primera cae entre 0 y dt.",
        "Each interval's rain, mm, not cumulative. The first falls between 0 and dt.",
    ),
)
EXCESS = Argument(
    "excess",
    Series(),
    Text(
        "Lluvia efectiva de cada intervalo, mm. La primera cae entre 0 y dt.",
        "Each interval's excess rain, mm. The first falls between 0 and dt.",
    ),
)
UNIT_DT = replace(
    DT,
    meaning=Text(
        "Paso de tiempo, h. Es también la duración de la lluvia unitaria.",
        "Time step, h. It is also the duration of the unit rain.",
    ),
)
RIVER = Argument(
    "length",
    Number(REACH_LENGTH),
    Text("Longitud del cauce principal, km.", "Length of the main river, km."),
)
RIVER_SLOPE = Argument(
    "slope",
    Number(SLOPE),
    Text(
        'Pendiente media del cauce, m/m, o texto con su unidad: "2 %".',
        'Mean slope of the river, m/m, or text with its unit: "2 %".',
    ),
)
BASIN_SLOPE = replace(
    RIVER_SLOPE,
    meaning=Text(
        'Pendiente media de la cuenca, m/m, o texto con su unidad: "2 %".',
        'Mean slope of the basin, m/m, or text with its unit: "2 %".',
    ),
)
TC = Argument("tc", Number(TIME), Text("Tiempo de concentración, h.", "Time of concentration, h."))
CN = Argument(
    "CN",
    Number(),
    Text("Número de curva, mayor que 0 y hasta 100.", "Curve number, above 0 and up to 100."),
)
BANDS = Argument(
    "bands",
    Table(),
    Text(
        "Franjas de altitud, en cualquier orden: cota inferior m, cota superior m y área km².",
        "Elevation bands, in any order: lower elevation m, upper elevation m and area km².",
    ),
)
INDEX = Argument(
    "index",
    Number(DEPTH),
    Text(
        "Índice de precipitación antecedente al empezar la lluvia, mm.",
        "Antecedent precipitation index as the rain starts, mm.",
    ),
)
INDEX_MAX = Argument(
    "index_max",
    Number(DEPTH),
    Text(
        "Índice de la cuenca saturada, mm: el que se excede del 1 al 2 % del tiempo.",
        "The saturated basin's index, mm: the one exceeded 1 to 2 % of the time.",
    ),
)

GUADALQUIVIR = Text("río Guadalquivir, Bolivia", "río Guadalquivir, Bolivia")
VENEZUELA = Text(
    "un texto venezolano de tránsito de crecidas", "a Venezuelan text on flood routing"
)
EXAM = Text("un examen chileno de hidrología", "a Chilean hydrology exam")
BY_HAND = Text("calculado a mano", "worked by hand")
CHOW = Text(
    "Chow, Maidment y Mays (1988), Applied Hydrology, ejemplo 8.4.1",
    "Chow, Maidment and Mays (1988), Applied Hydrology, example 8.4.1",
)


def up_to(count: int, es: str, en: str) -> Text:
    return Text(f"Admite hasta {count} {es}.", f"It takes up to {count} {en}.")


LONGEST_RESULT = Text(
    f"El resultado puede tener hasta {MAX_VALUES} valores.",
    f"The result may have up to {MAX_VALUES} values.",
)


def hds2(example: str) -> Text:
    manual = "FHWA HDS-2, Highway Hydrology (2002)"
    return Text(f"{manual}, ejemplo {example}", f"{manual}, example {example}")
