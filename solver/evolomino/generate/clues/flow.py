"""Whether a solving path is one that people would enjoy, and how far it is from that."""

from collections.abc import Sequence
from itertools import accumulate

from evolomino.budget import Budget
from evolomino.deduce.solving.path import ceiling, rated
from evolomino.deduce.solving.reasoner import Move, Reasoner
from evolomino.deduce.techniques.catalogue import WHAT_IF
from evolomino.deduce.telling.step import Grade
from evolomino.generate.solutions.walls import has_heap
from evolomino.geometry.bitboard import Bitboard
from evolomino.puzzle import NO_MARKS, Cells, Puzzle

MOST_WHAT_IFS = 3

_WORK_FOR_A_WHAT_IF = 2500
_MOST_EFFORT_TO_BEGIN = 12
_LEAST_SHARE_OF_LAST_THIRD = 0.15
_MOST_GIVENS_IN_A_ROW = 4
# On a smaller board there is no room for a beginning, a middle and an end.
_FEWEST_SQUARES_FOR_A_PLOT = 10


def fair_path(
    puzzle: Puzzle, solution: Cells, budget: Budget, *, what_ifs: int
) -> tuple[list[Move] | None, int]:
    """The path if it needs no more than this many short "what ifs", and the work that it took."""
    work = _WORK_FOR_A_WHAT_IF * bool(what_ifs)
    reasoner, moves = Reasoner(puzzle, NO_MARKS, solution, budget, work=work), list[Move]()
    while reasoner.squares_missing:
        moves += reasoner.routine_moves()
        moves += (more := reasoner.reason())
        supposing = [move.finding.technique for move in moves if move.refutation]
        if not more or len(supposing) > what_ifs or set(supposing) - {WHAT_IF}:
            return None, reasoner.position.setting.work
    return moves, reasoner.position.setting.work


def distance_from(puzzle: Puzzle, moves: Sequence[Move], grade: Grade) -> float:
    """0 for a path of this grade, and otherwise 2 or more."""
    effort, earned = rated(puzzle, moves)
    if earned.level < grade.level:
        floor = ceiling(puzzle, list(Grade)[grade.level - 2])
        return 2 + (floor - effort) / floor
    if earned.level > grade.level:
        return 2 + effort / ceiling(puzzle, grade)
    return 0


def shortfall(puzzle: Puzzle, moves: Sequence[Move], grade: Grade) -> float:
    """0 for a puzzle of this grade with a way in, work for its end, and no heap of givens."""
    if distance := distance_from(puzzle, moves, grade):
        return distance
    # A giant is not thrown away for one heap.
    heaps = heaps_of_givens(puzzle).bit_count() - puzzle.rows * puzzle.columns // 500
    return begins_hard(moves) / 2 + _ends_idly(moves) / 2 + min(max(heaps, 0), 10) / 10


def begins_hard(moves: Sequence[Move]) -> bool:
    first = next((n for n, move in enumerate(moves) if move.finding.squares), 0)
    return (
        _has_plot(moves) and sum(move.effort for move in moves[: first + 1]) > _MOST_EFFORT_TO_BEGIN
    )


def _ends_idly(moves: Sequence[Move]) -> bool:
    if not _has_plot(moves):
        return not moves
    drawn = list(accumulate(move.finding.squares.bit_count() for move in moves))
    end = sum(
        move.effort for move, count in zip(moves, drawn, strict=True) if count > drawn[-1] * 2 / 3
    )
    return end < _LEAST_SHARE_OF_LAST_THIRD * sum(move.effort for move in moves)


def _has_plot(moves: Sequence[Move]) -> bool:
    return sum(move.finding.squares.bit_count() for move in moves) >= _FEWEST_SQUARES_FOR_A_PLOT


def heaps_of_givens(puzzle: Puzzle) -> int:
    """One cell of each."""
    board = Bitboard(puzzle.rows, puzzle.columns)
    return sum(
        group & -group
        for group in board.components(board.mask(puzzle.givens))
        if has_heap(board, group) or group.bit_count() > _MOST_GIVENS_IN_A_ROW
    )
