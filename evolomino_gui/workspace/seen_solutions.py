"""The puzzles whose solution the user has been shown. Nothing takes a look back."""

from contextlib import suppress

from evolomino.errors import StorageError
from evolomino.formats.json_text import Record, field
from evolomino.puzzle import Puzzle
from evolomino_gui.workspace.store import Store, name_of

VERSION = 1


class SeenSolutions:
    """It is apart from the progress, since a look may come in any tab, with no game begun."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._path = store.folder / "seen.json"
        self._of_this_run = frozenset[str]()

    def __contains__(self, puzzle: Puzzle) -> bool:
        name = name_of(puzzle)
        with suppress(StorageError):
            return name in self._of_this_run or name in self._stored()
        return False

    def add(self, puzzle: Puzzle) -> None:
        if puzzle.arrows and (name := name_of(puzzle)) not in self._of_this_run:
            self._of_this_run |= {name}
            self._store.write(self._path, self._content)

    def _content(self) -> Record:
        """Another window may have added to the file."""
        return {"version": VERSION, "puzzles": sorted(self._of_this_run | self._stored())}

    def _stored(self) -> set[str]:
        def parse(content: Record) -> set[str]:
            return set(map(str, field(content, "puzzles", list)))

        return self._store.read(self._path, VERSION, parse, patient=True) or set()
