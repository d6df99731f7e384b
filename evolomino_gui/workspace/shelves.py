"""A document's shelves of offers, which stay with their puzzles as a pack is rearranged."""

from evolomino.entry import Entry, Pack
from evolomino_gui.workspace.offers import Shelf


class Shelves:
    def __init__(self) -> None:
        self.by_place: dict[int, Shelf] = {}

    def __contains__(self, shelf: Shelf) -> bool:
        return shelf in self.by_place.values()

    def at(self, place: int) -> Shelf:
        return self.by_place.setdefault(place, Shelf())

    def put(self, place: int, shelf: Shelf) -> None:
        self.by_place[place] = shelf

    def follow_cards(self, before: Pack, after: Pack) -> None:
        """The offers of a deleted card go."""
        old_shelves = self.by_place
        self.by_place = {}
        for old_place, shelf in old_shelves.items():
            if shelf.offers or shelf.is_open:
                place = self._new_place_of(before.entries[old_place], old_place, after)
                if place is not None:
                    self.put(place, shelf)

    def _new_place_of(self, entry: Entry, old_place: int, pack: Pack) -> int | None:
        entries = pack.entries
        for place, each in enumerate(entries):
            if each is entry and place not in self.by_place:
                return place
        was_renamed = old_place < len(entries) and entries[old_place].puzzle == entry.puzzle
        return old_place if was_renamed and old_place not in self.by_place else None
