"""The rule check, on request or live, and the aids that are drawn on blocks."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject

from evolomino.advice.players_blocks import known_added_squares
from evolomino.language import _
from evolomino.puzzle import Marks, Puzzle
from evolomino.rules import BlockMap, Violation, check
from evolomino_gui.board.scene import Overlay
from evolomino_gui.board.view import BoardView
from evolomino_gui.frame.answers import fault_overlay
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.inspector import ABOUT_MARKS, Answer, Inspector
from evolomino_gui.frame.jobs import Lane
from evolomino_gui.frame.settings import (
    LIVE_CHECK,
    MARK_ADDED,
    SHOW_SIZES,
    Settings,
)
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.frame.widgets import (
    Card,
    Choice,
    Paragraph,
    Tone,
    set_tone,
)
from evolomino_gui.playing.going_back import GoingBack
from evolomino_gui.workspace.captions import place_among
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.sheet import Change, Sheet
from evolomino_gui.workspace.workspace import View

_LIVE_SWITCHES = (LIVE_CHECK, SHOW_SIZES, MARK_ADDED)


class _LiveCheck(NamedTuple):
    overlay: Overlay | None = None
    first_fault: str = ""


class Checking(QObject):
    def __init__(
        self,
        sheet: Sheet,
        commands: Commands,
        side: SidePanel,
        inspector: Inspector,
        board: BoardView,
        settings: Settings,
        lane: Lane,
    ) -> None:
        super().__init__(board)
        self._sheet = sheet
        self._side = side
        self._inspector = inspector
        self._board = board
        self._settings = settings
        self._lane = lane
        self._going_back = GoingBack(sheet, inspector)
        commands.bind("check", self._check, View.PLAY)
        for switch in _LIVE_SWITCHES:
            commands.bind_switch(switch)
        self._fault = Paragraph()
        self._overlay: Overlay | None = None
        inspector.changed.connect(self._paint)
        card = Card(_("A rule is broken"), self._fault)
        set_tone(card, Tone.BAD)
        side.add("broken_rule", card, when=lambda: self._fault.text() and not inspector.active)
        sheet.subscribe(self._follow)
        settings.watch(self, self._refresh, *_LIVE_SWITCHES)

    def _check(self) -> None:
        puzzle = self._sheet.puzzle
        marks = self._sheet.marks
        self._inspector.ask(
            _("Check"),
            lambda _job: check(puzzle, marks.squares, marks.dots),
            self._report,
            ABOUT_MARKS,
        )

    def _report(self, violations: Sequence[Violation]) -> None:
        if broken := [each for each in violations if each.broken]:
            self._inspector.browse(len(broken), partial(self._page, broken))
        elif violations:
            browse = partial(
                self._inspector.browse, len(violations), partial(self._page, violations)
            )
            choices = [Choice(_("Show What Is Left"), browse)]
            text = _("The puzzle is not finished yet.")
            self._inspector.present(
                Answer(_("No rule is broken"), text, choices=choices, tone=Tone.GOOD)
            )
        else:
            self._inspector.present(Answer(_("Check"), _("Every rule is met."), tone=Tone.GOOD))

    def _page(self, violations: Sequence[Violation], number: int) -> Answer:
        violation = violations[number]
        place = place_among(number, len(violations))
        if not violation.broken:
            overlay = Overlay(focus=violation.cells, related=violation.related)
            return Answer(_("Still to do") + place, violation.message, overlay)
        overlay = fault_overlay(self._sheet.puzzle, [violation])
        choices = self._going_back.choices()
        return Answer(_("A rule is broken") + place, violation.message, overlay, choices, Tone.BAD)

    def _follow(self, change: Change) -> None:
        if change & (Change.PUZZLE | Change.MODE):
            self._show(_LiveCheck())
        if Change.SETTLED in change:
            self._refresh()

    def _refresh(self) -> None:
        sheet = self._sheet
        get = self._settings.get
        if sheet.mode == Mode.PLAY and any(map(get, _LIVE_SWITCHES)):
            work = partial(
                _live_check,
                sheet.puzzle,
                sheet.marks,
                faults=get(LIVE_CHECK),
                sizes=get(SHOW_SIZES),
                added=get(MARK_ADDED),
            )
            self._lane.start(lambda _job: work(), self._show)
        else:
            self._show(_LiveCheck())

    def _show(self, found: _LiveCheck) -> None:
        self._lane.cancel()
        self._overlay = found.overlay
        self._paint()
        if found.first_fault != self._fault.text():
            self._fault.say(found.first_fault)
            self._side.refresh()

    def _paint(self) -> None:
        """While an answer points at something, the live check's red keeps out of its way."""
        overlay = self._overlay
        answer = self._inspector.answer
        if overlay and answer and answer.overlay:
            overlay = replace(overlay, faults=frozenset(), related=frozenset(), faulty_arrows=())
        self._board.set_overlay(self, overlay)


def _live_check(
    puzzle: Puzzle, marks: Marks, *, faults: bool, sizes: bool, added: bool
) -> _LiveCheck:
    broken = []
    if faults:
        broken = [each for each in check(puzzle, marks.squares, marks.dots) if each.broken]
    overlay = fault_overlay(puzzle, broken)
    block_map = BlockMap(puzzle, marks.squares)
    if sizes:
        labels = {min(anchors or block): len(block) for block, anchors in block_map.anchors.items()}
        overlay = replace(overlay, numbers=labels)
    if added:
        overlay = replace(overlay, added=known_added_squares(puzzle, marks))
    return _LiveCheck(overlay, broken[0].message if broken else "")
