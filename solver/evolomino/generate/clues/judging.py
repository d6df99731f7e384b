"""Whether a solving path is one that people would enjoy, and how far it is from that.

A *shortfall* is 0 for a path that is as wanted, and larger the worse the path is.
"""

from collections.abc import Sequence
from typing import NamedTuple

from evolomino.budget import Budget
from evolomino.deduce.grade import Grade
from evolomino.deduce.solving.rating import MoveSummary, ceiling, rated
from evolomino.deduce.solving.reasoner import Reasoner
from evolomino.geometry.bitboard import Bitboard, first_bit
from evolomino.puzzle import NO_MARKS, Cells, Puzzle

MOST_WHAT_IFS = 3
"""In an Expert puzzle. With more it is easier to find, but feels like trial and error."""
# In one of them. Likewise, and a player has to write a longer one down.
_MOST_CONSEQUENCES = 5
# How long to look for a "what if". Looking longer keeps more puzzles, and rejects the rest later.
_WORK_FOR_A_WHAT_IF = 2500

WRONG_GRADE = 2
"""The least shortfall of a path of another grade. All the flaws below add up to no more."""
_HARD_BEGINNING = 0.5
_IDLE_ENDING = 0.5
# Each heap of givens adds its share of 1, and more heaps than this are no worse.
_MOST_HEAPS_COUNTED = 10

# What counts as a flaw. Stricter limits give better puzzles, and throw more of them away.
_MOST_EFFORT_TO_BEGIN = 12
_LEAST_EFFORT_SHARE_OF_LAST_THIRD = 0.15
_MOST_GIVENS_JOINED = 4
# A giant is not thrown away for one heap.
_CELLS_FOR_A_HEAP_FORGIVEN = 500
# With fewer squares to draw there is no room for a beginning, a middle and an end.
_FEWEST_SQUARES_FOR_A_PLOT = 10
# On a smaller board, one hard place is much of the puzzle.
_FEWEST_CELLS_TO_KEEP_IT_UP = 100


class FairPath(NamedTuple):
    moves: list[MoveSummary] | None
    """None if the puzzle has no fair path."""
    work: int
    """What it took to find that out."""


def fair_path(puzzle: Puzzle, solution: Cells, budget: Budget, *, what_ifs: int) -> FairPath:
    """A path is fair if it needs at most this many "what ifs", and none that is very long."""
    work = _WORK_FOR_A_WHAT_IF if what_ifs else 0
    reasoner = Reasoner(puzzle, NO_MARKS, solution, budget, work=work)
    tables = reasoner.position.tables
    moves: list[MoveSummary] = []
    lengths: list[int] = []
    while reasoner.squares_missing:
        moves += map(MoveSummary.of, reasoner.routine_moves())
        work_before = tables.work
        reasoned = reasoner.reason()
        moves += map(MoveSummary.of, reasoned)
        refutations = [move.refutation for move in reasoned if move.refutation]
        lengths += [each.consequences for each in refutations]
        is_too_much = len(lengths) > what_ifs or max(lengths, default=0) > _MOST_CONSEQUENCES
        # `explain` looks longer, so it might choose another "what if" and give another grade.
        was_cut_short = bool(refutations) and tables.work - work_before > work
        if not reasoned or is_too_much or was_cut_short:
            return FairPath(None, tables.work)
    return FairPath(moves, tables.work)


def shortfall_in_grade(puzzle: Puzzle, moves: Sequence[MoveSummary], grade: Grade) -> float:
    """0 for a path of this grade. Otherwise it grows from `WRONG_GRADE` with the levels missed."""
    rating = rated(puzzle, moves)
    if rating.grade.level < grade.level:
        return WRONG_GRADE + grade.level - rating.level
    if rating.grade.level > grade.level:
        # The effort tells apart two paths that have the same hardest step.
        return WRONG_GRADE + rating.level - grade.level + rating.effort / ceiling(puzzle, grade)
    return 0


def shortfall_in_grade_and_flow(
    puzzle: Puzzle, moves: Sequence[MoveSummary], grade: Grade
) -> float:
    """0 for a puzzle of this grade with a way in, work for its end, and no heap of givens."""
    if shortfall := shortfall_in_grade(puzzle, moves, grade):
        return shortfall
    if _is_slight(puzzle, moves, grade):
        return WRONG_GRADE
    if begins_hard(moves):
        shortfall += _HARD_BEGINNING
    if _ends_idly(moves):
        shortfall += _IDLE_ENDING
    forgiven = puzzle.rows * puzzle.columns // _CELLS_FOR_A_HEAP_FORGIVEN
    heaps = max(heaps_of_givens(puzzle).bit_count() - forgiven, 0)
    return shortfall + min(heaps, _MOST_HEAPS_COUNTED) / _MOST_HEAPS_COUNTED


def _is_slight(puzzle: Puzzle, moves: Sequence[MoveSummary], grade: Grade) -> bool:
    """Whether it owes its grade to one hard place, and is otherwise no harder than that below."""
    if grade == Grade.EASY or puzzle.rows * puzzle.columns < _FEWEST_CELLS_TO_KEEP_IT_UP:
        return False
    # Expert is set apart by its "what ifs", and asks only as much effort as Hard.
    below = Grade.EASY if grade == Grade.MEDIUM else Grade.MEDIUM
    return rated(puzzle, moves).effort <= ceiling(puzzle, below)


def begins_hard(moves: Sequence[MoveSummary]) -> bool:
    """Whether it takes too much effort to reach the first square."""
    if _squares_drawn(moves) < _FEWEST_SQUARES_FOR_A_PLOT:
        return False
    first = next(number for number, move in enumerate(moves) if move.squares)
    return sum(move.effort for move in moves[: first + 1]) > _MOST_EFFORT_TO_BEGIN


def _ends_idly(moves: Sequence[MoveSummary]) -> bool:
    """Whether the last third of the squares draw themselves, or there is nothing to do at all."""
    squares = _squares_drawn(moves)
    if squares < _FEWEST_SQUARES_FOR_A_PLOT:
        return not moves
    drawn = 0
    last_third = []
    for move in moves:
        drawn += move.squares.bit_count()
        if drawn > squares * 2 / 3:
            last_third.append(move)
    # On a small board, no ending could match a "what if" in the middle.
    effort = sum(move.effort for move in moves if not move.supposed_steps)
    return sum(move.effort for move in last_third) < _LEAST_EFFORT_SHARE_OF_LAST_THIRD * effort


def _squares_drawn(moves: Sequence[MoveSummary]) -> int:
    return sum(move.squares.bit_count() for move in moves)


def heaps_of_givens(puzzle: Puzzle) -> int:
    """One cell from each group of givens that is too large, or holds a 2x2."""
    board = Bitboard(puzzle.rows, puzzle.columns)
    heaps = 0
    for group in board.components(board.mask(puzzle.givens)):
        if board.two_by_twos(group) or group.bit_count() > _MOST_GIVENS_JOINED:
            heaps |= first_bit(group)
    return heaps
