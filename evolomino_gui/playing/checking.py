"""The rule check, on request or live, and the aids that are drawn on blocks."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise

from PySide6.QtCore import QObject

from evolomino.language import _
from evolomino.puzzle import Marks, Puzzle
from evolomino.rules import Position, Violation, added_squares, check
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
    TINT_ARROWS,
    Settings,
)
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.frame.widgets import (
    Card,
    Paragraph,
    Tone,
    set_tone,
)
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.sheet import Change, Sheet
from evolomino_gui.workspace.workspace import View

_LIVE_SWITCHES = (LIVE_CHECK, SHOW_SIZES, TINT_ARROWS, MARK_ADDED)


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
        self._sheet, self._side, self._inspector = sheet, side, inspector
        self._board, self._settings, self._lane = board, settings, lane
        commands.bind("check", self._check, View.PLAY)
        for switch in _LIVE_SWITCHES:
            commands.bind_switch(switch)
        self._fault = Paragraph()
        card = Card(_("A rule is broken"), self._fault)
        set_tone(card, Tone.BAD)
        side.add("broken_rule", card, when=lambda: self._fault.text() and not inspector.active)
        sheet.subscribe(self._follow)
        settings.watch(self, self._refresh, *_LIVE_SWITCHES)

    def _check(self) -> None:
        puzzle, marks = self._sheet.puzzle, self._sheet.marks
        self._inspector.ask(
            _("Check"),
            lambda _job: check(puzzle, marks.squares, marks.dots),
            self._report,
            ABOUT_MARKS,
        )

    def _report(self, violations: Sequence[Violation]) -> None:
        inspector = self._inspector
        if not violations:
            inspector.present(Answer(_("Check"), _("Every rule is met."), tone=Tone.GOOD))
            return
        ordered = sorted(violations, key=lambda violation: not violation.broken)
        inspector.browse(len(ordered), partial(self._page, ordered))

    def _page(self, violations: Sequence[Violation], number: int) -> Answer:
        violation = violations[number]
        place = {"number": number + 1, "count": len(violations)}
        if violation.broken:
            overlay = replace(
                fault_overlay(self._sheet.puzzle, [violation]), related=violation.related
            )
            title = _("A rule is broken ({number} of {count})").format(**place)
            return Answer(title, violation.message, overlay, tone=Tone.BAD)
        title = _("Not finished yet ({number} of {count})").format(**place)
        return Answer(
            title, violation.message, Overlay(focus=violation.cells, related=violation.related)
        )

    def _follow(self, change: Change) -> None:
        if change & (Change.PUZZLE | Change.MODE):
            self._show((None, ""))
        if Change.SETTLED in change:
            self._refresh()

    def _refresh(self) -> None:
        sheet, switches = (
            self._sheet,
            [self._settings.get(each) for each in _LIVE_SWITCHES],
        )
        if sheet.mode == Mode.PLAY and any(switches):
            puzzle, marks = sheet.puzzle, sheet.marks
            self._lane.start(lambda _job: _live_overlay(puzzle, marks, *switches), self._show)
        else:
            self._show((None, ""))

    def _show(self, found: tuple[Overlay | None, str]) -> None:
        self._lane.cancel()
        self._board.set_overlay(self, found[0])
        if found[1] != self._fault.text():
            self._fault.say(found[1])
            self._side.refresh()


def _live_overlay(
    puzzle: Puzzle, marks: Marks, faults: bool, sizes: bool, tints: bool, added: bool
) -> tuple[Overlay, str]:
    broken = (
        [each for each in check(puzzle, marks.squares, marks.dots) if each.broken] if faults else []
    )
    overlay, position = fault_overlay(puzzle, broken), Position(puzzle, marks.squares)
    chains = [position.blocks_along(arrow) for arrow in puzzle.arrows]
    if sizes:
        labels = {min(anchors or block): len(block) for block, anchors in position.anchors.items()}
        overlay = replace(overlay, sizes=labels)
    if tints:
        numbers = {
            cell: number
            for number, (arrow, blocks) in enumerate(zip(puzzle.arrows, chains, strict=True))
            for cells in (arrow, *blocks)
            for cell in cells
        }
        overlay = replace(overlay, arrow_numbers=numbers)
    if added:
        gains = (added_squares(*pair) for blocks in chains for pair in pairwise(blocks))
        # Either end of a longer straight line may be the new one. Prefer the end off the arrow.
        newest = (
            max(gain, key=lambda cell: (cell not in puzzle.arrow_at, cell))
            for gain in gains
            if gain
        )
        overlay = replace(overlay, added=frozenset(newest))
    return overlay, broken[0].message if broken else ""
