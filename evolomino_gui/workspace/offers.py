"""Offers: whole puzzles that the program has made from a draft, and that are kept beside it."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property

from evolomino.entry import Entry
from evolomino.generate import Proposal
from evolomino.generate.proposing import Brief
from evolomino.puzzle import Marks
from evolomino_gui.workspace.drawing import Drawing
from evolomino_gui.workspace.game import Game

# For one puzzle. Each is stored with every autosave, and nobody compares more.
MOST_OFFERS = 60


@dataclass(frozen=True)
class Order:
    """What the setter asked for, and the draft as it stood then."""

    brief: Brief
    draft: Drawing


@dataclass(frozen=True)
class Offer:
    number: int
    """What the setter knows it by. It is never given to another offer for the same puzzle."""
    order: Order
    proposal: Proposal

    @cached_property
    def drawing(self) -> Drawing:
        """With its solution drawn, and the setter's theme and dots."""
        draft = self.order.draft
        solution = self.proposal.solution
        marks = Marks(solution, draft.solution.dots - solution)
        return Drawing(self.proposal.puzzle, theme=draft.theme).with_solution(marks)

    def into(self, entry: Entry) -> Entry:
        """The draft's entry as it is once this offer is applied."""
        return replace(self.drawing.into(entry), grade=self.proposal.grade.value)

    def is_for(self, draft: Drawing) -> bool:
        return self.order.draft == draft


@dataclass(eq=False)
class Shelf:
    """The offers for one puzzle of a document. Undo and redo leave them alone."""

    offers: tuple[Offer, ...] = ()
    is_open: bool = False
    """Whether the strip of offers is in view."""
    shown: Offer | None = None
    """The one that is on the board in place of the draft."""
    games: dict[int, Game] = field(default_factory=dict)
    """Their test plays, by number."""

    def add(self, order: Order, proposal: Proposal) -> Offer | None:
        """None if the same puzzle is on offer for that draft already."""
        if self.twin_of(order, proposal):
            return None
        number = self.offers[-1].number + 1 if self.offers else 1
        offer = Offer(number, order, proposal)
        self.offers = (*self._with_room_for_one(), offer)
        return offer

    def twin_of(self, order: Order, proposal: Proposal) -> Offer | None:
        same = (each for each in self.offers if each.proposal.puzzle == proposal.puzzle)
        return next((each for each in same if each.is_for(order.draft)), None)

    def game_of(self, offer: Offer) -> Game:
        if offer.number not in self.games:
            self.games[offer.number] = Game(offer.proposal.puzzle, is_test=True)
        return self.games[offer.number]

    def _with_room_for_one(self) -> Iterable[Offer]:
        """The oldest goes, but none that is on the board or has been played."""
        if len(self.offers) < MOST_OFFERS:
            return self.offers
        idle = (each for each in self.offers if each != self.shown and not self._is_played(each))
        oldest = next(idle, None)
        return (each for each in self.offers if each is not oldest)

    def _is_played(self, offer: Offer) -> bool:
        return offer.number in self.games and bool(self.games[offer.number].attempt.marks)
