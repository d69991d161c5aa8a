"""The files that are built by code and kept in the repository. Run this to write them again."""

import sys
from pathlib import Path

from hidroxl import workbooks
from hidroxl.catalogue.reference import reference
from hidroxl.core.language import LANGUAGES

ROOT = Path(__file__).resolve().parents[1]
REFERENCES = {"es": ROOT / "docs/es/funciones.md", "en": ROOT / "docs/en/functions.md"}
GALLERIES = {"es": ROOT / "docs/es/galeria.md", "en": ROOT / "docs/en/gallery.md"}
TEMPLATES = {
    ROOT / "templates" / lang / f"{name}.xlsx": (name, lang)
    for name in workbooks.templates()
    for lang in LANGUAGES
}

if __name__ == "__main__":
    sys.path.insert(0, str(ROOT))
    from tests import gallery
    from tests.validation import pages

    for lang in LANGUAGES:
        REFERENCES[lang].write_bytes(reference(lang).encode())
        GALLERIES[lang].write_bytes(gallery.page(lang).encode())
        pages.PAGES[lang].write_bytes(pages.page(lang).encode())
    for path, template in TEMPLATES.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(workbooks.build(*template))
