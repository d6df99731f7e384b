"""The rule check, on request or live, and the aids that are drawn on blocks."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise

from evolomino.language import _
from evolomino.puzzle import Marks, Puzzle
from evolomino.rules import Position, Rule, Violation, added_squares, check
from evolomino_gui.board.scene import Overlay
from evolomino_gui.frame.commands import Menu, Place, Section
from evolomino_gui.frame.inspector import ABOUT_MARKS, Answer
from evolomino_gui.frame.settings import LIVE_CHECK, MARK_ADDED, SHOW_SIZES, TINT_ARROWS
from evolomino_gui.frame.widgets import Card, Paragraph, Tone, set_tone
from evolomino_gui.shell import Shell
from evolomino_gui.workspace.document import Change, Mode

_LIVE_SWITCHES = (LIVE_CHECK, SHOW_SIZES, TINT_ARROWS, MARK_ADDED)


class Checking:
    def __init__(self, shell: Shell) -> None:
        self._shell, self._lane = shell, shell.jobs.lane()
        section, aids = Section(Menu.PLAY, 0, Place.PLAY), Section(Menu.VIEW, 3)
        shell.commands.add(
            section, "check", _("&Check"), self._check, "C", icon="check", toolbar=51, labelled=True
        )
        shell.add_switch(section, LIVE_CHECK, _("Check as I &Go"))
        shell.add_switch(aids, SHOW_SIZES, _("Block &Sizes"))
        shell.add_switch(aids, TINT_ARROWS, _("A &Tint for Each Arrow"))
        shell.add_switch(aids, MARK_ADDED, _("Mark the &Added Square"))
        self._fault = Paragraph()
        card = Card(_("A rule is broken"), self._fault)
        set_tone(card, Tone.BAD)
        shell.side.add(
            card,
            Place.PLAY,
            rank=22,
            when=lambda: self._fault.text() and not shell.inspector.active,
        )
        shell.document.subscribe(self._follow)
        shell.watch(self._refresh, *_LIVE_SWITCHES)

    def _check(self) -> None:
        puzzle, marks = self._shell.document.puzzle, self._shell.document.marks
        self._shell.inspector.ask(
            _("Check"),
            lambda _job: check(puzzle, marks.squares, marks.dots),
            self._report,
            ABOUT_MARKS,
        )

    def _report(self, violations: Sequence[Violation]) -> None:
        inspector = self._shell.inspector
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
                _faults(self._shell.document.puzzle, [violation]), related=violation.related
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
        document, switches = (
            self._shell.document,
            [self._shell.settings.get(each) for each in _LIVE_SWITCHES],
        )
        if document.mode == Mode.PLAY and any(switches):
            puzzle, marks = document.puzzle, document.marks
            self._lane.start(lambda _job: _live_overlay(puzzle, marks, *switches), self._show)
        else:
            self._show((None, ""))

    def _show(self, found: tuple[Overlay | None, str]) -> None:
        self._lane.cancel()
        self._shell.board.set_overlay(self, found[0])
        if found[1] != self._fault.text():
            self._fault.say(found[1])
            self._shell.refresh()


def _faults(puzzle: Puzzle, violations: Sequence[Violation]) -> Overlay:
    return Overlay(
        faults=frozenset().union(
            *(each.cells for each in violations if each.rule != Rule.TWO_BLOCKS)
        ),
        faulty_arrows=tuple(
            puzzle.arrow_at[min(each.cells)] for each in violations if each.rule == Rule.TWO_BLOCKS
        ),
    )


def _live_overlay(
    puzzle: Puzzle, marks: Marks, faults: bool, sizes: bool, tints: bool, added: bool
) -> tuple[Overlay, str]:
    broken = (
        [each for each in check(puzzle, marks.squares, marks.dots) if each.broken] if faults else []
    )
    overlay, position = _faults(puzzle, broken), Position(puzzle, marks.squares)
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
