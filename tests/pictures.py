"""Draws the manual's pictures with LibreOffice and poppler: `python -m tests.pictures`."""

import contextlib
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from PIL import Image

from hidroxl import workbooks
from hidroxl.cli import main
from hidroxl.core.language import LANGUAGES
from hidroxl.hosts.calc.install import find_libreoffice
from tests import tutorial
from tests.generated import ROOT

# The page to show, where it is not the first.
PAGES = {"muskingum_calibration": 2, "clark": 2, "basin": 2, "design_rain": 3, "frequency": 3}
PAGES |= {"unit_hydrograph": 3, "scs_flood": 5, "event_model": 3, "snowmelt": 3}
CROP = ["-r", "120", "-x", "30", "-y", "45", "-W", "1345", "-H", "640"]


def draw(lang, office):
    for name in workbooks.templates():
        shutil.copy(ROOT / "templates" / lang / f"{name}.xlsx", ".")
    books = (arguments for arguments, _ in tutorial.steps(lang) if arguments[0] == "new")
    for name, arguments in zip(("rain", "study"), books, strict=True):
        main([*arguments, "-o", f"tutorial-{name}.xlsx"])
    # An active virtual environment would hide LibreOffice's own modules.
    convert = [*office.soffice, "--headless", "--convert-to", "pdf", *Path().glob("*.xlsx")]
    subprocess.run(convert, check=True, env=os.environ | {"PATH": os.defpath})
    folder = ROOT / "docs/images" / lang
    folder.mkdir(parents=True, exist_ok=True)
    for pdf in Path().glob("*.pdf"):
        page = ["-f", str(PAGES.get(pdf.stem, 1)), "-singlefile"]
        subprocess.run(["pdftoppm", "-png", *CROP, *page, pdf, pdf.stem], check=True)
        Image.open(f"{pdf.stem}.png").quantize(64).save(folder / f"{pdf.stem}.png", optimize=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        main(["install", "--profile", profile])
        for lang in LANGUAGES:
            with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
                draw(lang, find_libreoffice(Path(profile)))
