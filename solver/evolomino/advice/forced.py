"""The cells on which all solutions agree."""

from dataclasses import dataclass
from threading import Event

from evolomino.budget import Budget, Reason, StoppedError
from evolomino.puzzle import NO_MARKS, Cells, Marks, Puzzle
from evolomino.search.searching import Search


@dataclass(frozen=True)
class Forced:
    """Every cell named here is proved, and clues are included."""

    squares: Cells
    dots: Cells
    reason: Reason | None = None
    """Why the search stopped early."""

    @property
    def complete(self) -> bool:
        """Whether each other cell is proved to differ between solutions."""
        return self.reason is None

    def picture(self, puzzle: Puzzle) -> str:
        return puzzle.picture(self.squares, set(puzzle.cells()) - self.dots)


def forced_cells(
    puzzle: Puzzle,
    marks: Marks = NO_MARKS,
    *,
    time_limit: float | None = None,
    cancel: Event | None = None,
) -> Forced | None:
    """What the solutions that agree with `marks` share. None if it is proved that none does.

    Raises StoppedError if the search stops before the first solution.
    """
    puzzle.check_holds(marks.squares, marks.dots)
    search = Search(puzzle, Budget(time_limit, cancel), marks)
    domain = search.domain
    board = domain.board
    first = None
    agreed = board.all
    reason = None
    try:
        for squares in search.masks():
            search.checked(squares)
            if first is None:
                first = squares
            agreed &= ~(squares ^ first)
            # Cells that pruning has fixed cannot differ, and would only mislead the search.
            in_doubt = agreed & domain.possible & ~domain.squares
            if not in_doubt:
                break
            search.require_difference(first, in_doubt)
    except StoppedError as stop:
        if first is None:
            raise
        # The solutions so far may agree by chance. Only what pruning has fixed is proved.
        agreed = domain.squares | (board.all & ~domain.possible)
        reason = stop.reason
    if first is None:
        return None
    return Forced(board.cells(agreed & first), board.cells(agreed & ~first), reason)
