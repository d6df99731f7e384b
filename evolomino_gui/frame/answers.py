"""Answers that both the player and the setter can get."""

from collections.abc import Sequence

from evolomino.errors import ObstacleError
from evolomino.language import _
from evolomino.puzzle import Cell, Puzzle
from evolomino.rules import Rule, Violation
from evolomino_gui.board.scene import Overlay
from evolomino_gui.frame.inspector import Answer
from evolomino_gui.frame.widgets import Choice, Tone


def in_the_way(title: str, obstacle: ObstacleError, *choices: Choice) -> Answer:
    return Answer(title, str(obstacle), Overlay(focus=obstacle.cells), choices, Tone.PLAIN)


def no_solution(*choices: Choice) -> Answer:
    return Answer(
        _("No solution"),
        _("No way of drawing squares obeys every rule."),
        choices=choices,
        tone=Tone.BAD,
    )


def fault_overlay(puzzle: Puzzle, violations: Sequence[Violation]) -> Overlay:
    """Whole blocks and arrows, since a broken rule does not tell which of their cells is wrong."""
    cells: set[Cell] = set()
    related: set[Cell] = set()
    arrows = []
    for violation in violations:
        if violation.rule == Rule.TWO_BLOCKS:
            arrows.append(puzzle.arrow_at[min(violation.cells)])
        else:
            cells |= violation.cells
            related |= violation.related
    return Overlay(
        faults=frozenset(cells), related=frozenset(related - cells), faulty_arrows=tuple(arrows)
    )
