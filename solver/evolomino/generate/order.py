"""The request for one new puzzle, and how a puzzle remembers it."""

import re
from dataclasses import replace
from typing import NamedTuple

from evolomino.deduce import Grade
from evolomino.entry import Entry, Origin
from evolomino.generate.paper.settings import DEFAULT_SETTINGS, GeneratorSettings
from evolomino.generate.styles import Style
from evolomino.theme import Symmetry

# Puzzles from before the key `origin`, and those in formats that lack it, have only this source.
_SOURCE = re.compile(r"generator, seed -?\d+(?:, (?P<style>\w+), symmetry (?P<symmetry>[\w-]+))?")


class Order(NamedTuple):
    """The arguments of `generate_puzzle`."""

    rows: int
    columns: int
    seed: int
    grade: str | None = None
    settings: GeneratorSettings = DEFAULT_SETTINGS
    time_limit: float | None = None
    style: str | None = None
    symmetry: str = Symmetry.NONE

    @classmethod
    def like(cls, entry: Entry, seed: int) -> "Order":
        """For a puzzle of the same size, grade, style and symmetry, as far as we know them."""
        order = cls(entry.puzzle.rows, entry.puzzle.columns, seed)
        if entry.grade in [*Grade]:
            order = order._replace(grade=entry.grade)
        if origin := origin_of(entry):
            if origin.style in [*Style]:
                order = order._replace(style=origin.style)
            suitable = [each for each in Symmetry if each.suits(order.rows, order.columns)]
            if origin.symmetry in suitable:
                order = order._replace(symmetry=origin.symmetry)
        return order

    def noted_in(self, entry: Entry) -> Entry:
        """With this order as its origin, and in words as its source."""
        origin = Origin(self.style or Style.CLASSIC, self.symmetry)
        source = f"generator, seed {self.seed}, {origin.style}, symmetry {origin.symmetry}"
        return replace(entry, origin=origin, source=source)


def origin_of(entry: Entry) -> Origin | None:
    """None if the puzzle is not known to come from the generator."""
    if entry.origin:
        return entry.origin
    if words := _SOURCE.match(entry.source):
        return Origin(words["style"] or Style.CLASSIC, words["symmetry"] or Symmetry.NONE)
    return None
