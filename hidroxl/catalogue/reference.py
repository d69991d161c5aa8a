"""The function reference, as Markdown."""

from collections.abc import Iterator

from hidroxl.catalogue.cells import Range
from hidroxl.catalogue.declaration import Function
from hidroxl.catalogue.registry import topics
from hidroxl.core.language import Text

_TITLE = Text("Funciones", "Functions")
_RULES = Text(
    """\
- **Unidades.** Tiempo en h, caudal en m³/s, área de cuenca en km², embalses en m y m³. Un número
  puede ser un texto con su unidad: `"30 min"`, `"1,5 d"`, `"1.98 mi2"`, `"2 %"`. Una celda escrita
  como `0:30` vale media hora, salvo en LibreOffice, que no deja ver el formato: allí hay una
  advertencia.
- **Argumentos opcionales.** Van entre corchetes. Omitirlos, o pasar `""`, usa el valor por defecto.
- **Series.** Una fila o una columna, desde t = 0, hasta 1 048 576 valores. Se omiten un encabezado
  y las celdas vacías del final, así que sirve una columna entera. Se rechazan los errores,
  otros textos, un ambiguo `"1.250"` y, salvo en los registros medidos, los huecos.
- **Resultados.** Una columna, o una fila si la entrada era una fila, sin encabezado ni tiempos: una
  función puede ir dentro de otra. En Excel 2016, Excel 2019 y LibreOffice, seleccione el rango
  completo y pulse Ctrl+Mayús+Entrar; un rango corto recorta el resultado sin avisar.
- **Tablas y bloques.** Una tabla tiene una fila de encabezado. Un bloque tiene dos columnas,
  etiqueta y valor: `INDICE(bloque, 2, 2)` da su segundo valor. Los rótulos no se traducen.
- **Errores.** `#¡VALOR!`: no se puede leer un dato. `#¡NUM!`: un número está fuera de rango.
  `#N/D`: Python no responde. Un dato dudoso da la respuesta del libro de texto y una advertencia.
  `HIDRO_EXPLAIN` da la causa y las advertencias.
- **Opciones.** En español o inglés, con o sin mayúsculas y tildes.

Los ejemplos usan coma entre argumentos y punto decimal. Su Excel puede pedir `;`.""",
    """\
- **Units.** Time in h, flow in m³/s, basin area in km², reservoirs in m and m³. A number may be
  text with its unit: `"30 min"`, `"1,5 d"`, `"1.98 mi2"`, `"2 %"`. A cell typed `0:30` is half an
  hour, except in LibreOffice, which hides the format: there it draws a warning.
- **Optional arguments** are in brackets. Skip one, or pass `""`, for its default.
- **Series** are a row or a column, from t = 0, of up to 1,048,576 values. One header and any
  trailing blanks are dropped, so a whole column works. Errors, other text, an ambiguous `"1.250"`
  and, except in measured records, gaps are refused.
- **Results** are a column, or a row if the input was a row, with no header or times, so calls
  nest. In Excel 2016, Excel 2019 and LibreOffice, select the whole range and press
  Ctrl+Shift+Enter; a range that is too short cuts the result without a word.
- **Tables and blocks.** A table has one header row. A block has two columns, label and value:
  `INDEX(block, 2, 2)` gives its second value. Their labels are the same in both languages.
- **Errors.** `#VALUE!`: an input cannot be read. `#NUM!`: a number is out of range. `#N/A`: Python
  does not answer. Doubtful input gives the textbook answer and a warning. `HIDRO_EXPLAIN` gives
  the cause and the warnings.
- **Options** are English or Spanish words, in any case, with or without accents.""",
)


def reference(lang: str) -> str:
    blocks = [f"# {_TITLE[lang]}", _RULES[lang]]
    for topic in topics():
        blocks.append(f"## {topic.title[lang]}")
        blocks += [block for function in topic.functions for block in entry(function, lang)]
    return "\n\n".join(blocks) + "\n"


def entry(function: Function, lang: str) -> Iterator[str]:
    yield f"### {function.name}"
    yield f"`{function.signature}`"
    yield function.summary[lang]
    if function.arguments:
        heading = Text("| Argumento | Significado |", "| Argument | Meaning |")[lang]
        rows = (f"| `{argument.name}` | {argument.help[lang]} |" for argument in function.arguments)
        yield "\n".join([heading, "|---|---|", *rows])
    yield (Text("**Método.** ", "**Method.** ") + function.method)[lang]
    if function.limits:
        yield (Text("**Límites.** ", "**Limits.** ") + function.limits)[lang]
    example = function.example
    formula = f"={function.name}({', '.join(map(_typed, example.arguments))})"
    first = Range.of(example.expected).rows
    lines = [" ".join("…" if cell is ... else str(cell) or "–" for cell in row) for row in first]
    values = ("; " if len(first[0]) > 1 else ", ").join(lines) + " …" * (len(first) > 1)
    yield f"**{Text('Ejemplo', 'Example')[lang]}** ({example.source[lang]}): `{formula}` → {values}"


def _typed(argument: object) -> str:
    if isinstance(argument, list):
        return "{" + ";".join(",".join(map(_typed, r)) for r in Range.of(argument).rows) + "}"
    return (
        f'"{argument}"'
        if isinstance(argument, str)
        else str(argument).upper() * (argument is not None)
    )
