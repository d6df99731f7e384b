"""Clues as a setter adds them: solve as far as it goes, then add the clue that leads furthest.

A clue that the next few make idle is taken out again. All of it happens near one arrow at a time.
The techniques are sound, so clues that they solve to the last cell leave one solution.
"""

from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import replace
from random import Random

from evolomino.budget import Budget
from evolomino.deduce.grade import Grade
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.solving.closure import decides, followed
from evolomino.errors import ObstacleError
from evolomino.generate.clues.clue import Clue, CluePlaces, together
from evolomino.generate.clues.next_clue import COST_OF_A_WALL, StuckArrow
from evolomino.geometry.bitboard import union
from evolomino.language import _
from evolomino.puzzle import NO_MARKS, Cells, Marks, Puzzle, cell_names

# A clue is judged once this many more have been added. Waiting longer drops more idle clues, but
# each judgement has more to work through.
_CLUES_ON_PROBATION = 36
# An exchange takes out the clues within this many steps. More changes more, for better or worse.
_EXCHANGED_WITHIN = 3
# Arrows are taken in bands of this many rows, so that each is near the one before, and its clues
# can still make that one's idle.
_ROWS_A_BAND = 8


class ClueChooser:
    """For one solution. Its lists of clues leave out those that the puzzle came with."""

    def __init__(
        self,
        places: CluePlaces,
        grade: Grade,
        random: Random,
        budget: Budget,
        *,
        marks: Marks = NO_MARKS,
        only: Sequence[int] | None = None,
        cost_of_a_wall: float = COST_OF_A_WALL,
    ) -> None:
        """The clues will be enough for the techniques up to `grade`, starting from `marks`.

        They settle every arrow, or `only` those with these numbers. The others are then just in the
        way: no technique looks at them.
        """
        self.places = places
        self._puzzle = puzzle = places.puzzle
        self._board = board = places.board
        self._grade = grade
        self._random = random
        self._cost_of_a_wall = cost_of_a_wall
        self._fixed = Clue(board.mask(puzzle.givens), board.mask(puzzle.shaded))
        self._arrows = places.arrows
        self._to_settle = range(len(self._arrows)) if only is None else only
        self._squares_by_arrow = {each: places.squares_by_arrow[each] for each in self._to_settle}
        self._start = self._followed(Position.of(puzzle, marks, budget), board.all)
        self._stuck_at: Cells = frozenset()

    @property
    def work(self) -> int:
        """What the techniques have done so far, by their own count."""
        return self._start.tables.work

    def puzzle_with(self, clues: Sequence[Clue]) -> Puzzle:
        every = together([self._fixed, *clues])
        cells = self._board.cells
        return replace(self._puzzle, givens=cells(every.givens), shaded=cells(every.shaded))

    def enough(
        self, clues: Sequence[Clue] = (), report: Callable[[float], None] = lambda share: None
    ) -> list[Clue] | None:
        """`clues` and enough new ones to solve the board. If there are none, see `obstacle`."""
        return self._settling(self._arrows_in_order(), clues, report)

    def obstacle(self) -> ObstacleError:
        """Why `enough` found no clues."""
        arrow_at = self._puzzle.arrow_at
        tail = arrow_at[min(self._stuck_at or arrow_at)][0]
        message = _(
            "The arrow that starts at {cell} needs a clue that your choices do not allow. Change "
            "that arrow, or allow more clues near it."
        )
        return ObstacleError(message.format(cell=cell_names([tail])), self._stuck_at)

    def exchanged(self, clues: Sequence[Clue], cells: int = 0) -> list[Clue] | None:
        """With new clues in place of those around `cells`, or by default around a random one."""
        if not cells and clues:
            cells = self._random.choice(clues).cells
        near = self._board.spread(cells, self._board.all, _EXCHANGED_WITHIN)
        return self.enough([clue for clue in clues if not clue.cells & near])

    def thinned(self, clues: Sequence[Clue]) -> list[Clue]:
        """Without those that the techniques can do without. They are tried in a random order."""
        kept: list[Clue] = []
        on_probation = deque(self._random.sample(clues, len(clues)))
        from_kept = self._start
        while on_probation:
            from_kept = self._judge_oldest(on_probation, kept, from_kept)
        return kept

    def _settling(
        self,
        order: Sequence[int],
        clues: Sequence[Clue],
        report: Callable[[float], None] = lambda share: None,
    ) -> list[Clue] | None:
        """`clues` and enough new ones to settle the arrows with these numbers, one by one."""
        kept = list(clues)
        on_probation = deque[Clue]()
        # `position` follows from all the clues, and `from_kept` from the kept ones alone.
        position = from_kept = self._with(self._start, together(clues))
        waiting = deque(order)
        # The arrows that have been put off since the last new clue.
        put_off: set[int] = set()
        while waiting:
            report((len(order) - len(waiting)) / len(order))
            number = waiting.popleft()
            while self._is_open(position, number):
                placed = together([self._fixed, *kept, *on_probation])
                best = self._best_clue(position, number, placed)
                if best is None:
                    # A clue at the far end of a large block may not have been followed to here.
                    position = self._followed(position, self._arrows[number])
                    if not self._is_open(position, number) or self._cannot_grow(position, number):
                        break
                    if number in put_off or not self.places.is_pinnable:
                        self._stuck_at = self._board.cells(self._arrows[number])
                        return None
                    # It can take no clue of its own, but those of its neighbours may settle it.
                    put_off.add(number)
                    waiting.append(number)
                    break
                put_off.clear()
                clue, position = best
                on_probation.append(clue)
                if len(on_probation) > _CLUES_ON_PROBATION:
                    from_kept = self._judge_oldest(on_probation, kept, from_kept)
        while on_probation:
            from_kept = self._judge_oldest(on_probation, kept, from_kept)
        return kept

    def _arrows_in_order(self) -> list[int]:
        """Their numbers, band by band from a random cell: first downwards, and then upwards."""
        start_row = self._random.randrange(self._board.rows)
        start_column = self._random.randrange(self._board.columns)

        def place(number: int) -> tuple[bool, int, int]:
            row, column = self._puzzle.arrows[number][0]
            band = abs(row - start_row) // _ROWS_A_BAND
            is_above = row < start_row and band > 0
            across = abs(column - start_column)
            # Every other band runs back, and so begins where the last one ended.
            return is_above, band, -across if band % 2 else across

        return sorted(self._to_settle, key=place)

    def _is_open(self, position: Position, number: int) -> bool:
        """Whether the arrow lacks a square, or is not yet proved to have no more."""
        if self._squares_by_arrow[number] & ~position.squares:
            return True
        return not position.chains[number].is_finished

    def _cannot_grow(self, position: Position, number: int) -> bool:
        """Whether the exact search has proved it finished, where the techniques cannot.

        It has all its squares, and any more would lie where no shading may go.
        """
        if not self.places.is_pinnable or self._squares_by_arrow[number] & ~position.squares:
            return False
        room = union(block.room for block in position.chains[number].blocks)
        return not room & position.open & self.places.for_shading

    def _best_clue(
        self, position: Position, number: int, placed: Clue
    ) -> tuple[Clue, Position] | None:
        """With all that follows from it."""
        squares = self._squares_by_arrow
        stuck = StuckArrow(position, number, self.places, self._cost_of_a_wall, self._random)
        tried = []
        for clue in stuck.clues_to_try(placed):
            marked = position.marked(clue.givens, clue.shaded)
            # The easy techniques are enough to choose by, and cost far less.
            tried.append((clue, followed(marked, Grade.EASY, squares, clue.cells)))
        if not tried:
            return None
        clue, after = max(tried, key=lambda trial: stuck.worth(*trial))
        return clue, self._followed(after, after.decided_since(position))

    def _judge_oldest(
        self, on_probation: deque[Clue], kept: list[Clue], from_kept: Position
    ) -> Position:
        """Drop the oldest clue if the others decide its cells, and else move it to `kept`.

        Returns `from_kept`, brought up to date if there are more clues to judge.
        """
        clue = on_probation.popleft()
        later = together(on_probation)
        without = from_kept.marked(later.givens, later.shaded)
        if decides(without, self._grade, self._squares_by_arrow, clue.cells):
            return from_kept
        kept.append(clue)
        return self._with(from_kept, clue) if on_probation else from_kept

    def _with(self, position: Position, clue: Clue) -> Position:
        return self._followed(position.marked(clue.givens, clue.shaded), clue.cells)

    def _followed(self, position: Position, changed: int) -> Position:
        return followed(position, self._grade, self._squares_by_arrow, changed)
