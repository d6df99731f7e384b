"""Brings each translation's .po file in line with the source, and compiles it."""

from io import BytesIO
from pathlib import Path

from babel.messages import Catalog, extract, mofile, pofile

from evolomino_resources import TRANSLATIONS

ROOT = Path(__file__).resolve().parents[1]
SOURCES = (ROOT / "solver" / "evolomino", ROOT / "evolomino_gui")


def source_messages() -> Catalog:
    template = Catalog()
    for folder in SOURCES:
        for _file, _line, message, _comments, _context in extract.extract_from_dir(folder):
            template.add(message)
    return template


def catalogues() -> dict[Path, Catalog]:
    paths = sorted(TRANSLATIONS.glob("*/LC_MESSAGES/evolomino.po"))
    return {path: pofile.read_po(BytesIO(path.read_bytes())) for path in paths}


def written(catalogue: Catalog) -> bytes:
    """Sorted and with no source locations, so that moving code does not change the file."""
    content = BytesIO()
    pofile.write_po(
        content, catalogue, width=100, no_location=True, sort_output=True, ignore_obsolete=True
    )
    return content.getvalue()


def compiled(catalogue: Catalog) -> bytes:
    content = BytesIO()
    mofile.write_mo(content, catalogue)
    return content.getvalue()


def main() -> None:
    template = source_messages()
    for path, catalogue in catalogues().items():
        catalogue.update(template, no_fuzzy_matching=True, update_creation_date=False)
        path.write_bytes(written(catalogue))
        path.with_suffix(".mo").write_bytes(compiled(catalogue))
        lacking = [
            message.id for message in catalogue if not (message.string and message.string[0])
        ]
        print(
            f"{catalogue.locale}: {len(catalogue)} messages, {len(lacking)} to translate",
            *lacking,
            sep="\n  ",
        )


if __name__ == "__main__":
    main()
