"""A document's offers as they are stored with its tab."""

from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache

from evolomino.deduce import Grade
from evolomino.entry import Entry
from evolomino.formats.json_text import Record, field, record
from evolomino.formats.native import entry_from, entry_record, marks_from, marks_picture
from evolomino.generate import Proposal
from evolomino.generate.proposing import Brief, Task
from evolomino.generate.styles import Style
from evolomino.puzzle import Marks
from evolomino.rules import is_solved
from evolomino_gui.workspace.attempt import Attempt
from evolomino_gui.workspace.drawing import Drawing
from evolomino_gui.workspace.game import Game
from evolomino_gui.workspace.offers import MOST_OFFERS, Offer, Order, Shelf


@dataclass(frozen=True)
class StoredShelf:
    """It is frozen, so another thread can write it. A start shows the draft, and never an offer."""

    place: int
    """Of its puzzle in the document."""
    is_open: bool
    offers: tuple[tuple[Offer, Attempt], ...]
    """Each with its test play."""

    @classmethod
    def of(cls, place: int, shelf: Shelf) -> "StoredShelf":
        def attempt_at(offer: Offer) -> Attempt:
            game = shelf.games.get(offer.number)
            return game.attempt if game else Attempt()

        return cls(place, shelf.is_open, tuple((each, attempt_at(each)) for each in shelf.offers))

    def restored(self) -> Shelf:
        games = {
            offer.number: Game(offer.proposal.puzzle, attempt, is_test=True)
            for offer, attempt in self.offers
        }
        return Shelf(tuple(offer for offer, _attempt in self.offers), self.is_open, games=games)

    def to_record(self) -> Record:
        offers = []
        for offer, attempt in self.offers:
            test = {"test": attempt.to_record(offer.proposal.puzzle)} if attempt.marks else {}
            offers.append({**_offer_record(offer), **test})
        return {"place": self.place, "open": self.is_open, "offers": offers}

    @classmethod
    def from_record(cls, content: Record) -> "StoredShelf":
        offers = []
        for each in field(content, "offers", list):
            # An offer can be made again, so a damaged one must not keep its tab from opening.
            with suppress(ValueError):
                offers.append(_offer_and_test_from(record(each)))
        return cls(field(content, "place", int), bool(content.get("open")), tuple(offers))


# Every edit brings an autosave, and the offers of a giant take long to write out.
@lru_cache(maxsize=2 * MOST_OFFERS)
def _offer_record(offer: Offer) -> Record:
    brief = offer.order.brief
    draft = offer.order.draft
    proposal = offer.proposal
    content: dict[str, object] = {
        "number": offer.number,
        "puzzle": entry_record(Entry(proposal.puzzle, solution=proposal.solution)),
        "grade": proposal.grade,
        "rating": proposal.rating,
        "level": proposal.level,
        "split_chain": proposal.split_chain,
        "draft": entry_record(Entry(draft.puzzle, drawn=draft.solution, theme=draft.theme)),
        "task": brief.task,
        "aim": brief.grade,
        "style": brief.style,
        "drawn": marks_picture(draft.puzzle, brief.drawn),
    }
    if brief.region:
        content["region"] = marks_picture(draft.puzzle, Marks(brief.region))
    return content


def _offer_and_test_from(content: Record) -> tuple[Offer, Attempt]:
    made = entry_from(record(content.get("puzzle")))
    if made.solution is None or not is_solved(made.puzzle, made.solution):
        raise ValueError("the offer's solution breaks a rule")
    grade = Grade(field(content, "grade", str))
    proposal = Proposal(
        made.puzzle,
        made.solution,
        grade,
        field(content, "rating", int),
        split_chain=bool(content.get("split_chain")),
        level=_level_from(content, grade),
    )
    offer = Offer(field(content, "number", int), _order_from(content), proposal)
    if not content.get("test"):
        return offer, Attempt()
    return offer, Attempt.from_record(made.puzzle, record(content["test"]))


def _level_from(content: Record, grade: Grade) -> float | None:
    """An offer does without one that is missing, or lies outside its grade."""
    level = content.get("level")
    if isinstance(level, int | float) and grade.level <= level <= grade.level + 1:
        return level
    return None


def _order_from(content: Record) -> Order:
    draft = Drawing.of(entry_from(record(content.get("draft"))))
    brief = Brief(
        Task(field(content, "task", str)),
        draft.puzzle,
        marks_from(draft.puzzle, field(content, "drawn", list)),
        draft.theme,
        Grade(field(content, "aim", str)),
        Style(field(content, "style", str)),
    )
    if content.get("region"):
        region = marks_from(draft.puzzle, field(content, "region", list))
        brief = replace(brief, region=region.squares)
    return Order(brief, draft)
