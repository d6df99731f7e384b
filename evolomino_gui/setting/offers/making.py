"""Makes offers in the background, on all cores. It goes on through edits and changes of tab."""

from contextlib import closing
from dataclasses import dataclass, replace
from functools import partial
from random import randrange

from PySide6.QtCore import QObject, Signal

from evolomino.budget import Reason
from evolomino.errors import EvolominoError, ObstacleError
from evolomino.generate import Proposal
from evolomino.generate.batch import Try, tries_at
from evolomino_gui.frame.answers import in_the_way
from evolomino_gui.frame.inspector import ABOUT_DRAWING, Answer, Inspector, keep_trying
from evolomino_gui.frame.jobs import Job, Lane
from evolomino_gui.frame.notices import Notices
from evolomino_gui.frame.settings import Settings
from evolomino_gui.frame.widgets import Tone
from evolomino_gui.setting.offers.words import failure
from evolomino_gui.workspace.offers import Offer, Order, Shelf
from evolomino_gui.workspace.workspace import View, Workspace

# A run ends with this many new offers. More keeps Next from waiting, and the cores busy for longer.
_OFFERS_A_RUN = 6
# It also ends once this many tries have failed or repeated an offer: there are then few others.
_MOST_MISSES = 5
# Another run begins when the offer on the board has no more than this many after it.
_FEWEST_AHEAD = 2
# Each run starts at a random seed, so that asking again gives other offers, even after a restart.
_SEEDS = 10**9


@dataclass
class Run:
    shelf: Shelf
    order: Order
    shows_next: bool
    """Whether the user is waiting to see the next offer that comes."""
    made: int = 0
    misses: int = 0


class OfferMaker(QObject):
    changed = Signal()

    def __init__(
        self,
        workspace: Workspace,
        inspector: Inspector,
        notices: Notices,
        settings: Settings,
        lane: Lane,
    ) -> None:
        super().__init__(inspector)
        self.run: Run | None = None
        self.exhausted: Order | None = None
        """The last order that seemed to have no more offers."""
        self._workspace = workspace
        self._inspector = inspector
        self._notices = notices
        self._settings = settings
        self._lane = lane
        workspace.subscribe(self._stop_for_closed_tab)

    def start(self, shelf: Shelf, order: Order, *, shows_first: bool = True) -> None:
        self._start(Run(shelf, order, shows_first), self._settings.time_limit())

    def stop(self) -> None:
        self._lane.cancel()
        self.run = None
        self.changed.emit()

    def is_making_for(self, shelf: Shelf) -> bool:
        return self.run is not None and self.run.shelf is shelf

    def keep_ahead_of(self, shelf: Shelf, offer: Offer) -> None:
        """Make more like the offer that the user is looking at, before they run out."""
        ahead = len(shelf.offers) - shelf.offers.index(offer) - 1
        is_current = offer.is_for(self._workspace.sheet.draft) and offer.order != self.exhausted
        if self.run is None and is_current and ahead <= _FEWEST_AHEAD:
            self.start(shelf, offer.order, shows_first=False)

    def show_next_to_come(self, shelf: Shelf, order: Order) -> None:
        if self.run and self.run.shelf is shelf:
            self.run.shows_next = True
        else:
            self.start(shelf, order)

    def _start(self, run: Run, time_limit: float | None) -> None:
        def work(job: Job) -> None:
            tries = tries_at(run.order.brief, randrange(_SEEDS), job.time_limit, job.cancel)
            with closing(tries):
                for each in tries:
                    job.post(partial(self._take, run, each))

        if run.shows_next:
            self._inspector.clear()
        self.run = run
        self.exhausted = None
        self._lane.start(work, lambda _nothing: self.stop(), self._fail, time_limit=time_limit)
        self._workspace.open_shelf(run.shelf, is_open=True)
        self.changed.emit()

    def _take(self, run: Run, result: Try) -> None:
        if isinstance(result, Proposal):
            self._take_proposal(run, result)
        elif any(offer.order == run.order for offer in run.shelf.offers):
            run.misses += 1
        else:
            self.stop()
            self._say_why_not(run, result)
            return
        if run.misses >= _MOST_MISSES:
            self.exhausted = run.order
            self.stop()
        elif run.made >= _OFFERS_A_RUN:
            self.stop()

    def _take_proposal(self, run: Run, proposal: Proposal) -> None:
        offer = self._workspace.add_offer(run.shelf, run.order, proposal)
        if offer:
            run.made += 1
        else:
            run.misses += 1
            if run.shelf.shown is None:
                # The setter has asked again for what has only this answer.
                offer = run.shelf.twin_of(run.order, proposal)
        if offer and run.shows_next:
            run.shows_next = False
            if self._is_watched(run):
                self._workspace.show_offer(offer)

    def _is_watched(self, run: Run) -> bool:
        """Whether the board may change now: the setter has not gone on to other work."""
        sheet = self._workspace.sheet
        if self._workspace.view not in View.EDIT | View.OFFER or self._inspector.active:
            return False
        is_untouched = sheet.draft == run.order.draft and not sheet.is_dragging
        return sheet.document.shelf is run.shelf and is_untouched

    def _say_why_not(self, run: Run, trouble: EvolominoError | Reason) -> None:
        title = failure(run.order.brief.task)
        if not run.shelf.offers:
            self._workspace.open_shelf(run.shelf, is_open=False)
        if not self._is_watched(run):
            cause = trouble.sentence if isinstance(trouble, Reason) else str(trouble)
            self._notices.post(title, cause)
            return
        self._workspace.show_offer(None)
        if isinstance(trouble, ObstacleError):
            answer = in_the_way(title, trouble)
        elif isinstance(trouble, Reason):
            answer = self._inspector.undecided(trouble)
            if trouble == Reason.TIME:
                again = Run(run.shelf, run.order, shows_next=True)
                answer = replace(answer, choices=[keep_trying(partial(self._start, again, None))])
        else:
            answer = Answer(title, str(trouble), tone=Tone.BAD)
        self._inspector.present(answer, ABOUT_DRAWING)

    def _fail(self, message: str) -> None:
        self.stop()
        self._notices.error(message)

    def _stop_for_closed_tab(self) -> None:
        documents = self._workspace.documents
        if self.run and not any(self.run.shelf in each.shelves for each in documents):
            self.stop()
