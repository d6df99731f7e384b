"""Answers that both the player and the setter can get."""

from collections.abc import Callable, Sequence

from evolomino.advice.players_blocks import cells_at_fault
from evolomino.errors import ObstacleError
from evolomino.language import _
from evolomino.puzzle import Puzzle
from evolomino.rules import Rule, Violation
from evolomino_gui.board.scene import Overlay
from evolomino_gui.frame.inspector import Answer
from evolomino_gui.frame.jobs import Job, Value
from evolomino_gui.frame.widgets import Choice, Tone


def or_obstacle(work: Callable[[Job], Value]) -> Callable[[Job], Value | ObstacleError]:
    """The same work, giving what is in the way if it cannot be done."""

    def guarded(job: Job) -> Value | ObstacleError:
        try:
            return work(job)
        except ObstacleError as obstacle:
            return obstacle

    return guarded


def in_the_way(title: str, obstacle: ObstacleError, *choices: Choice) -> Answer:
    return Answer(title, str(obstacle), Overlay(focus=obstacle.cells), choices, Tone.PLAIN)


def no_solution(*choices: Choice) -> Answer:
    return Answer(
        _("No solution"),
        _("It is proved that this puzzle cannot be solved."),
        None,
        choices,
        Tone.BAD,
    )


def fault_overlay(puzzle: Puzzle, violations: Sequence[Violation]) -> Overlay:
    return Overlay(
        faults=frozenset().union(
            *(cells_at_fault(puzzle, each) for each in violations if each.rule != Rule.TWO_BLOCKS)
        ),
        faulty_arrows=tuple(
            puzzle.arrow_at[min(each.cells)] for each in violations if each.rule == Rule.TWO_BLOCKS
        ),
    )
