"""The packs that the library lists, and the order in which their puzzles are played."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import count
from pathlib import Path

from evolomino.deduce import Grade
from evolomino.deduce.techniques.catalogue import TECHNIQUES
from evolomino.entry import Entry, Pack
from evolomino.formats import read, read_bytes
from evolomino.language import _
from evolomino.puzzle import Puzzle
from evolomino_gui.workspace.captions import one_line
from evolomino_gui.workspace.inputs import Opened
from evolomino_gui.workspace.progress import ProgressBook
from evolomino_gui.workspace.reasons import reason_to_choose
from evolomino_resources import PACKS

# Each recent puzzle is a file to read whenever the library comes into view.
_MOST_RECENT = 60
# However many games are unfinished, the next puzzle stays in the first row of cards.
_GAMES_BEFORE_THE_NEXT = 3


@dataclass(frozen=True)
class ListedPack:
    name: str
    pack: Pack
    path: Path | None = None
    marked_at: float = field(default=0.0, compare=False)
    """When any marks in it were made."""

    @classmethod
    def of(cls, opened: Opened) -> "ListedPack":
        pack = opened.reading.pack
        path = opened.path
        name = one_line(pack.title) or (path.name if path else _("Untitled"))
        return cls(name, pack, path, opened.marked_at)

    def place_of(self, entry: Entry) -> int | None:
        """Titles change, so the title only chooses between copies of the puzzle."""
        places = self._places.get(entry.puzzle)
        if not places:
            return None
        return places.get(entry.title, min(places.values()))

    def has_title_of(self, entry: Entry) -> bool:
        """Whether it has the puzzle under the same title."""
        return entry.title in self._places.get(entry.puzzle, {})

    @cached_property
    def _places(self) -> dict[Puzzle, dict[str, int]]:
        places: dict[Puzzle, dict[str, int]] = {}
        for place, entry in enumerate(self.pack.entries):
            places.setdefault(entry.puzzle, {})[entry.title] = place
        return places


class Library:
    def __init__(self) -> None:
        course = list(_course())
        self._in_course = {each.puzzle: each for listed in course for each in listed.pack.entries}
        self.bundled = [*course, _first_collection()]
        self.recent = ListedPack(_("Recently played"), Pack())
        about = _("Your unfinished games, the latest first, and the next puzzle of the course.")
        self.to_continue = ListedPack(_("Continue"), Pack(description=about))
        self.next_in_course: Entry | None = None
        self.opened: dict[Path, ListedPack] = {}
        """Other people's packs that the user has opened."""
        self.selected = self.to_continue

    @property
    def packs(self) -> list[ListedPack]:
        return [self.to_continue, *self.bundled, self.recent, *self.opened.values()]

    def as_listed_today(self, stored: Entry) -> Entry:
        """A release may sort the course again, which moves its numbers, lessons and grades."""
        today = self._in_course.get(stored.puzzle)
        if today is None:
            return stored
        return replace(stored, title=today.title, notes=today.notes, grade=today.grade)

    def reason_to_choose(self, entry: Entry) -> str:
        """Of the course, only a puzzle that brings in a technique has notes."""
        in_course = self._in_course.get(entry.puzzle)
        if in_course and in_course.notes and in_course.title == entry.title:
            return _("New technique")
        return reason_to_choose(entry)

    def catch_up(self, book: ProgressBook) -> None:
        """Fill the lists that follow what the user has played."""
        self.recent = self._refilled(self.recent, book.recent(_MOST_RECENT))
        self.next_in_course = self._next_in_course(book)
        games = [each for each in self.recent.pack.entries if book.of(each.puzzle).is_unfinished]
        if self.next_in_course:
            games.insert(_GAMES_BEFORE_THE_NEXT, self.next_in_course)
        self.to_continue = self._refilled(self.to_continue, games)

    def add_older_games(self, unfinished: Iterable[Entry]) -> None:
        """A game stays under Continue however many others have been played since."""
        listed = self.to_continue.pack.entries
        known = {each.puzzle for each in (*listed, *self.recent.pack.entries)}
        if older := [each for each in unfinished if each.puzzle not in known]:
            self.to_continue = self._refilled(self.to_continue, [*listed, *older])

    def place_to_go_on(self, book: ProgressBook, visited: Iterable[Entry]) -> int:
        """In the selected pack: the last one `visited`, or the first after it that is not over."""
        listed = self.selected
        entries = listed.pack.entries
        if listed is self.to_continue:
            recent = self.recent.pack.entries
            has_just_finished = recent and book.of(recent[0].puzzle).is_over
            if has_just_finished and self.next_in_course:
                return entries.index(self.next_in_course)
            return 0
        last = next((place for place in map(listed.place_of, visited) if place is not None), 0)
        places = range(last, len(entries))
        return next((n for n in places if not book.of(entries[n].puzzle).is_over), last)

    def add(self, opened: Opened) -> None:
        if opened.path and not opened.failed:
            self.remove(opened.path)
            self.opened[opened.path] = ListedPack.of(opened)

    def remove(self, path: Path) -> None:
        if self.opened.pop(path, None) is self.selected:
            self.selected = self.to_continue

    def following(self, entry: Entry) -> tuple[ListedPack, Entry] | None:
        """The puzzle after `entry`, going on into the next pack."""
        packs = [*self.bundled, *self.opened.values()]

        def likelihood(number: int) -> tuple[bool, bool]:
            """A puzzle may be in several packs. Its title tells best which one it came from."""
            return packs[number].has_title_of(entry), packs[number] is self.selected

        for number in sorted(range(len(packs)), key=likelihood, reverse=True):
            listed = packs[number]
            place = listed.place_of(entry)
            if place is None:
                continue
            if place + 1 < len(listed.pack.entries):
                return listed, listed.pack.entries[place + 1]
            later = (each for each in packs[number + 1 :] if each.pack.entries)
            return next(((each, each.pack.entries[0]) for each in later), None)
        return None

    def _refilled(self, listed: ListedPack, entries: Iterable[Entry]) -> ListedPack:
        """It stays selected, if it was."""
        pack = replace(listed.pack, entries=tuple(map(self.as_listed_today, entries)))
        refilled = replace(listed, pack=pack)
        if self.selected is listed:
            self.selected = refilled
        return refilled

    def _next_in_course(self, book: ProgressBook) -> Entry | None:
        """The first that is not begun, after the one solved last. Any that were skipped follow."""
        course = list(self._in_course)
        played = (each.puzzle for each in self.recent.pack.entries)
        solved = (each for each in played if each in self._in_course and book.of(each).solved)
        start = next(map(course.index, solved), 0)
        for puzzle in course[start:] + course[:start]:
            progress = book.of(puzzle)
            if not (progress.is_over or progress.is_unfinished):
                return self._in_course[puzzle]
        return None


def _course() -> Iterator[ListedPack]:
    """Its titles and notes are made here, so that they are in the user's language."""
    numbers = count(1)
    about = _("Each puzzle takes more work than the last. One with a name teaches that technique.")
    labels = {grade.value: grade.label for grade in Grade} | {"giants": _("Giants")}
    for name, label in labels.items():
        entries = (_numbered(each, next(numbers)) for each in _entries(f"course/{name}"))
        yield ListedPack(label, Pack(tuple(entries), label, description=about))


def _numbered(entry: Entry, number: int) -> Entry:
    """In the file, only an introduction has a title: the key of its technique."""
    if not entry.title:
        return replace(entry, title=_("No. {number}").format(number=number))
    title = _("No. {number}: {technique}")
    return replace(
        entry,
        title=title.format(number=number, technique=TECHNIQUES[entry.title].name()),
        notes=TECHNIQUES[entry.title].lesson.idea(),
    )


def _first_collection() -> ListedPack:
    """Progress refers to these puzzles and their titles, so they stay as they are."""
    entries = (
        replace(each, title=f"{grade.label} {number}")
        for grade in Grade
        for number, each in enumerate(_entries(f"first/{grade}"), 1)
    )
    name = _("First collection: extra puzzles")
    about = _(
        "The puzzles of the program's first release, which are no part of the course. They have "
        "long arrows and little shading, and many are harder than their names say."
    )
    return ListedPack(name, Pack(tuple(entries), name, description=about))


def _entries(name: str) -> tuple[Entry, ...]:
    return read(read_bytes(PACKS / f"{name}.evopack")).entries
