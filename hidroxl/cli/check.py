"""`hidroxl check`. It only reads the workbooks."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from hidroxl.cli.output import check_output, file_fault, tell, written
from hidroxl.core.language import Text
from hidroxl.core.messages import HidroError
from hidroxl.files import write_whole
from hidroxl.workbooks.review import Review, review
from hidroxl.workbooks.review.report import report

# The last two cannot be checked, but whoever handed one in should not be passed over in silence.
_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")


def check(paths: Sequence[Path], output: Path | None, force: bool) -> int:
    if output:
        check_output(output, force, [path for path in paths if not path.is_dir()])
    books = [
        book
        for book in dict.fromkeys(_books(paths))
        if not output or book.resolve() != output.resolve()
    ]
    if not books:
        raise HidroError("No hay libros en esa carpeta.", "There are no workbooks in that folder.")
    alone = len(paths) == 1 and not paths[0].is_dir()
    reviews = {}
    for number, book in enumerate(books, 1):
        found = reviews[str(book)] = _reviewed(book)
        for finding in found.findings if alone else ():
            tell(str(finding))
        tell(
            f"{'' if alone else f'[{number}/{len(books)}] '}{book}: "
            f"{found.counts if alone else found.summary}"
        )
    failed = sum(not found.passed for found in reviews.values())
    if not alone:
        tell(
            Text(
                f"Libros: {len(books)}. Con errores: {failed}.",
                f"Workbooks: {len(books)}. With errors: {failed}.",
            )
        )
    if output:
        write_whole(output, report(reviews))
        tell(written(output))
    return int(failed > 0)


def _books(paths: Sequence[Path]) -> Iterator[Path]:
    for path in paths:
        if not path.is_dir():
            yield path
            continue
        for found in sorted(path.rglob("*")):
            # "~$" and "." start the lock files and copies that office programs and macOS leave.
            if (
                found.suffix.lower() in _SUFFIXES
                and not found.name.startswith(("~$", "."))
                and found.is_file()
            ):
                yield found


def _reviewed(book: Path) -> Review:
    try:
        return review(book.read_bytes())
    except HidroError as refusal:
        return Review(refusal=refusal.text)
    except OSError as error:
        return Review(refusal=file_fault(error))
    except Exception as fault:
        # One strange workbook must not stop a whole class's.
        cause = f"{type(fault).__name__}: {fault}"
        return Review(refusal=Text(f"está dañado ({cause}).", f"it is damaged ({cause})."))
