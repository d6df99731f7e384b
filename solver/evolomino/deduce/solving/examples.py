"""The step that a technique's lesson shows."""

from typing import NamedTuple

from evolomino.budget import Budget
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.solving.derivation import Derivation
from evolomino.deduce.solving.reasoner import Move, Reasoner, told_together
from evolomino.deduce.techniques import last_resorts
from evolomino.deduce.techniques.anchors import routine_dots
from evolomino.deduce.techniques.leads import DIRECT_GRADES, leads
from evolomino.deduce.techniques.technique import Lesson, Technique
from evolomino.deduce.telling.step import Step
from evolomino.formats.native import entry_from
from evolomino.puzzle import Marks, Puzzle
from evolomino.search import solve

# From a lesson's picture to the two pictures that a file has.
_CLUES_ONLY = str.maketrans({"*": ".", "+": "."})
_MARKS_ONLY = str.maketrans({"o": ".", "#": ".", "*": "o"})


class Example(NamedTuple):
    puzzle: Puzzle
    marks: Marks
    step: Step


def example_of(technique: Technique) -> Example:
    puzzle, marks = _board_of(technique.lesson)
    if technique in last_resorts.TECHNIQUES:
        moves = _last_resort(puzzle, marks, technique)
    else:
        moves = _direct(puzzle, marks, technique)
    return Example(puzzle, marks, told_together(moves))


def _board_of(lesson: Lesson) -> tuple[Puzzle, Marks]:
    entry = entry_from(
        {
            "board": lesson.picture.translate(_CLUES_ONLY).split("/"),
            "arrows": list(lesson.arrows),
            "progress": {"marks": lesson.picture.translate(_MARKS_ONLY).split("/")},
        }
    )
    return entry.puzzle, entry.marks


def _direct(puzzle: Puzzle, marks: Marks, technique: Technique) -> list[Move]:
    """Follow the techniques until this one places a mark."""
    start = Position.of(puzzle, marks)
    for finding in routine_dots(start):
        if finding.technique is technique:
            return [Move(finding, start, finding.effort)]
    derivation = Derivation(start)
    while found := [lead for grade in DIRECT_GRADES for lead in leads(derivation.position, grade)]:
        for lead in found:
            if lead.finding.technique is technique and lead.finding.marks:
                proof = derivation.proof_of(lead, start)
                return [Move.of(used) for used in proof]
        # Squares go last, or another technique might draw the one that this is to find.
        derivation.take([lead for lead in found if not lead.finding.squares] or found)
    raise AssertionError(f"{technique.key} places no mark on the board of its lesson")


def _last_resort(puzzle: Puzzle, marks: Marks, technique: Technique) -> list[Move]:
    reasoner = Reasoner(puzzle, marks, solve(puzzle).solutions[0], Budget())
    return reasoner.search() if technique is last_resorts.SEARCH else reasoner.advance()
