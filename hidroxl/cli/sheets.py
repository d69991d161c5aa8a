"""`calc` and `eval`."""

from pathlib import Path

from hidroxl.cli.output import check_suffix, complain, tell, written
from hidroxl.core.language import Text
from hidroxl.core.messages import HidroError, UnreadableError
from hidroxl.files import write_whole
from hidroxl.hosts import engine

_KINDS = {
    "refusal": Text("error", "error"),
    "unevaluable": Text("no se pudo evaluar", "could not be evaluated"),
    "warning": Text("advertencia", "warning"),
    "caught": Text("rechazo oculto por la fórmula", "refusal hidden by the formula"),
}


def calc(book: Path, output: Path | None) -> int:
    if output:
        check_suffix(
            output, book.suffix if book.suffix.lower() in (".xlsm", ".xltx", ".xltm") else ".xlsx"
        )
    try:
        done = engine.recalculate(book.read_bytes())
    except UnreadableError as error:
        raise UnreadableError(f"{book}: {error.text.es}", f"{book}: {error.text.en}") from None
    for note in done.notes:
        tell(f"{note.place}: {_KINDS[note.kind]}: {note.text}")
    failures = sum(note.is_failure for note in done.notes)
    others = len(done.notes) - failures
    tell(
        Text(
            f"Fórmulas: {done.formulas}. Errores: {failures}. Advertencias: {others}.",
            f"Formulas: {done.formulas}. Errors: {failures}. Warnings: {others}.",
        )
    )
    if output:
        in_place = output.exists() and output.samefile(book)
        if in_place and any(note.kind == "unevaluable" for note in done.notes):
            raise HidroError(
                f"{book} no se reemplazó: perdería los valores que no se pudieron evaluar. "
                "Indique otro archivo con -o.",
                f"{book} was not replaced: it would lose the values that could not be evaluated. "
                "Give another file with -o.",
            )
        write_whole(output, done.content)
        tell(written(output))
    return int(failures > 0)


def evaluate(formula: str) -> int:
    grid, notes = engine.evaluate_formula(formula)
    failed = any(note.is_failure for note in notes)
    errors = [cell.code for row in grid for cell in row if isinstance(cell, engine.CellError)]
    if not failed:
        tell("\n".join("\t".join(map(_shown, row)) for row in grid))
    for note in notes:
        complain(f"{errors[0] if note.is_failure else _KINDS[note.kind]}: {note.text}")
    return int(failed or bool(errors))


def _shown(cell: object) -> str:
    if isinstance(cell, engine.CellError):
        return cell.code
    if isinstance(cell, bool):
        return str(cell).upper()
    return f"{cell + 0.0:.15g}" if isinstance(cell, float) else str(cell)
