"""Files, links and text, read into puzzles. A bad one becomes an error within the reading."""

from collections.abc import Sequence
from pathlib import Path

from evolomino.errors import EvolominoError
from evolomino.formats import Format, Reading, is_text_argument, read_bytes, scan
from evolomino.formats.reading import located
from evolomino_gui.workspace.saved_file import Origin

Source = Path | str | bytes


def source_of(argument: str) -> Source:
    return argument if is_text_argument(argument) else Path(argument)


def read_sources(sources: Sequence[Source]) -> tuple[Reading, Origin | None]:
    """Everything in `sources` as one reading, and the file if there is just one."""
    if len(sources) == 1:
        return read_source(sources[0])
    whole = Reading(Format.LINK)
    for reading, _origin in map(read_source, sources):
        whole.warnings += reading.warnings
        for item in reading.items:
            whole.add(item)
    return whole, None


def read_source(source: Source) -> tuple[Reading, Origin | None]:
    origin = None
    try:
        if not isinstance(source, Path):
            return scan(source), None
        content = read_bytes(source)
        origin = Origin.of(source, content)
        return scan(content), origin
    except EvolominoError as error:
        return Reading(Format.LINK, [located(error, origin.path.name) if origin else error]), None
