"""Running the finders of a grade on a position."""

from collections.abc import Iterator
from typing import NamedTuple

from evolomino.deduce.grade import Grade
from evolomino.deduce.knowledge.chain import Chain
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.techniques.catalogue import IN_ORDER_OF_TRYING
from evolomino.deduce.techniques.finding import HARD_EFFORT, Finding
from evolomino.deduce.techniques.technique import Finder, Looks

DIRECT_GRADES = (Grade.EASY, Grade.MEDIUM, Grade.HARD)
"""Those whose techniques suppose nothing."""


class Lead(NamedTuple):
    """A finding, with the way to look for it again in another position."""

    finding: Finding
    finder: Finder
    arrow: int | None = None
    anchor: int | None = None

    def again(self, position: Position) -> "Lead | None":
        """None if it is not seen there, or is no news."""
        for finding in self._all_of_its_finder(position):
            if finding.subject == self.finding.subject and (news := finding.news_in(position)):
                return self._replace(finding=news)
        return None

    def _all_of_its_finder(self, position: Position) -> Iterator[Finding]:
        find = self.finder.find
        if self.arrow is None:
            yield from find(position)
        elif self.anchor is None:
            yield from position.chains[self.arrow].found_by(find)
        elif block := position.blocks.get(self.anchor):
            chain = position.chains[self.arrow]
            if block.known or self.finder.looks is Looks.AT_ANY_BLOCK:
                yield from chain.found_by(find, chain.blocks.index(block))


class _FindersOfAGrade:
    def __init__(self, grade: Grade) -> None:
        finders = dict.fromkeys(
            finder
            for technique in IN_ORDER_OF_TRYING
            for finder in technique.finders
            if (finder.waits_for or technique.grade) == grade
        )

        def looking(looks: Looks) -> list[Finder]:
            return [finder for finder in finders if finder.looks is looks]

        self.of_the_board = looking(Looks.AT_THE_BOARD)
        self._of_an_arrow = looking(Looks.AT_AN_ARROW)
        self._of_a_possible_block = looking(Looks.AT_ANY_BLOCK)
        self._of_a_known_block = looking(Looks.AT_A_KNOWN_BLOCK) + self._of_a_possible_block

    def in_chain(self, chain: Chain) -> Iterator[tuple[Finding, Finder, int | None]]:
        """Each finding, with its finder and its block's anchor."""
        for finder in self._of_an_arrow:
            for finding in chain.found_by(finder.find):
                yield finding, finder, None
        for place, block in enumerate(chain.blocks):
            for finder in self._of_a_known_block if block.known else self._of_a_possible_block:
                for finding in chain.found_by(finder.find, place):
                    yield finding, finder, block.anchor


_FINDERS = {grade: _FindersOfAGrade(grade) for grade in DIRECT_GRADES}


def leads(position: Position, grade: Grade) -> Iterator[Lead]:
    """All that is new to the techniques of just this grade."""
    finders = _FINDERS[grade]
    for finder in finders.of_the_board:
        for finding in finder.find(position):
            if news := finding.news_in(position):
                yield Lead(news, finder)
    for number in position.scope:
        for finding, finder, anchor in position.chains[number].found_by(finders.in_chain):
            if news := finding.news_in(position):
                yield Lead(news, finder, number, anchor)


def simplest_leads(position: Position, up_to: Grade = Grade.HARD) -> list[Lead]:
    """Those of the easiest grade that has any. A Medium one of much effort counts as Hard."""
    easy = list(leads(position, Grade.EASY))
    if easy or up_to == Grade.EASY:
        return easy
    medium = list(leads(position, Grade.MEDIUM))
    light = [lead for lead in medium if lead.finding.effort < HARD_EFFORT]
    if light or up_to == Grade.MEDIUM:
        return light
    return medium or list(leads(position, Grade.HARD))
