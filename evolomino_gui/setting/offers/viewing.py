"""The offer that is on the board: its card, its commands, and what it changes."""

from functools import partial

from evolomino.language import _
from evolomino.puzzle import Puzzle
from evolomino_gui.board.pointer import Pointer
from evolomino_gui.board.scene import Ghost, Overlay
from evolomino_gui.board.speech import announce
from evolomino_gui.board.view import BoardView
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.notices import Notices
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.frame.widgets import Buttons, Card, Choice, Paragraph
from evolomino_gui.setting.gauge import Gauge
from evolomino_gui.setting.offers.making import OfferMaker
from evolomino_gui.setting.offers.words import about, name_of
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.offers import Offer, Shelf
from evolomino_gui.workspace.workspace import View, Workspace

# If more than this share of an offer is new, marking all of that would only hide the board.
_MOST_MARKED_SHARE = 0.5


class ViewingOffers:
    def __init__(
        self,
        workspace: Workspace,
        commands: Commands,
        side: SidePanel,
        board: BoardView,
        pointer: Pointer,
        maker: OfferMaker,
        notices: Notices,
    ) -> None:
        self._workspace = workspace
        self._sheet = workspace.sheet
        self._commands = commands
        self._board = board
        self._maker = maker
        self._notices = notices
        self._viewed: Offer | None = None
        self._buttons = Buttons()
        self._gauge = Gauge()
        self._text = Paragraph()
        self._legend = Paragraph(muted=True)
        self._card = Card("", self._buttons, self._gauge, self._text, self._legend)
        self._card.setAccessibleName(_("Offer"))
        side.add("offer", self._card, when=lambda: self._sheet.offer)

        def shows_offer() -> bool:
            return self._sheet.offer is not None

        commands.bind("apply_offer", self._apply, View.BOARD, enabled=shows_offer)
        commands.bind("open_offer", self._open_in_new_tab, View.BOARD, enabled=shows_offer)
        commands.bind("previous_offer", self._previous, View.BOARD, enabled=shows_offer)
        commands.bind("next_offer", self._next, View.BOARD, enabled=self._has_next)
        pointer.on_offer_pressed = self._refuse_edit
        workspace.subscribe(self._follow)
        maker.changed.connect(self._follow)

    @property
    def _shelf(self) -> Shelf:
        return self._sheet.document.shelf

    def _following(self) -> tuple[Offer, ...]:
        offers = self._shelf.offers
        shown = self._sheet.offer
        return offers[offers.index(shown) + 1 :] if shown else offers

    def _has_next(self) -> bool:
        shown = self._sheet.offer
        if self._following():
            return True
        if shown is None:
            return False
        return shown.is_for(self._sheet.draft) and shown.order != self._maker.exhausted

    def _next(self) -> None:
        if following := self._following():
            self._workspace.show_offer(following[0])
        elif shown := self._sheet.offer:
            self._maker.show_next_to_come(self._shelf, shown.order)

    def _previous(self) -> None:
        """Before the first offer comes the draft."""
        offers = self._shelf.offers
        if shown := self._sheet.offer:
            place = offers.index(shown)
            self._workspace.show_offer(offers[place - 1] if place else None)

    def _apply(self) -> None:
        if offer := self._sheet.offer:
            if self._maker.is_making_for(self._shelf):
                self._maker.stop()
            self._workspace.apply_offer(offer)

    def _open_in_new_tab(self) -> None:
        self._workspace.duplicate(self._sheet.entry)

    def _back_to_draft(self) -> None:
        self._workspace.show_offer(None)
        self._workspace.set_mode(Mode.EDIT)

    def _refuse_edit(self) -> None:
        self._notices.done(
            _("You cannot edit an offer"), _("Apply the offer first, or go back to your draft.")
        )

    def _follow(self) -> None:
        offer = self._sheet.offer
        is_new = offer != self._viewed
        self._viewed = offer
        overlay = None
        if offer and self._workspace.view == View.OFFER:
            overlay = _differences(offer.order.draft.puzzle, offer.proposal.puzzle)
        self._board.set_overlay(self, overlay)
        if offer is None:
            return
        self._card.heading.say(name_of(offer))
        self._gauge.show_level(offer.proposal.grade, offer.proposal.level)
        self._text.say(about(offer, self._sheet.draft))
        self._legend.say(_legend(overlay))
        self._buttons.offer(self._choices())
        if is_new:
            announce(self._card, f"{name_of(offer)}. {self._text.text()}")
            self._maker.keep_ahead_of(self._shelf, offer)

    def _choices(self) -> list[Choice]:
        commands = self._commands
        set_mode = self._workspace.set_mode
        if self._sheet.mode == Mode.PLAY:
            testing = Choice(_("Stop Playing"), partial(set_mode, Mode.EDIT))
        else:
            testing = Choice(_("Test Play"), partial(set_mode, Mode.PLAY))
        return [
            Choice(_("Previous"), commands["previous_offer"].trigger),
            Choice(_("Next"), commands["next_offer"].trigger, self._has_next()),
            testing,
            Choice(_("Open in New Tab"), commands["open_offer"].trigger),
            Choice(_("Back to Draft"), self._back_to_draft),
            Choice(_("Apply"), commands["apply_offer"].trigger),
        ]


def _differences(draft: Puzzle, offered: Puzzle) -> Overlay | None:
    new_arrows = set(offered.arrows) - set(draft.arrows)
    new_clues = (offered.givens - draft.givens) | (offered.shaded - draft.shaded)
    new = new_clues.union(*new_arrows)
    if len(new) > _MOST_MARKED_SHARE * len(offered.clues.union(offered.arrow_at)) and new_arrows:
        return None
    # Where arrows are drawn anew, crosses for the old clues would only be clutter.
    gone = frozenset() if new_arrows else draft.clues - offered.clues
    return Overlay(bracketed=new, tried=(Ghost(frozenset(), gone),) if gone else ())


def _legend(overlay: Overlay | None) -> str:
    lines = []
    if overlay and overlay.bracketed:
        lines.append(_("Green corners mark what is new."))
    if overlay and overlay.tried:
        lines.append(_("Red crosses mark the clues that this offer removes."))
    return "\n".join(lines)
