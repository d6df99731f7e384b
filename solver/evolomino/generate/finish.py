"""Finish My Draft: keep all that is drawn, and fill in the rest as a unique puzzle.

Each try goes through these steps:

1. Draw a whole solution (`solutions/for_a_draft`). The drawn arrows get blocks, the squares
   left over get new arrows, and the empty space gets walls and more arrows.
2. Change it wherever no clue that may be added could rule out a rival (`pinnable`).
3. Choose clues until the techniques solve the board (`clues/choosing`).
4. Exchange clues to come nearer to the grade (`clues/tuning`).

Tries go on until one has the grade. The exact solver confirms that one, or else the nearest.
"""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from random import Random
from threading import Event
from typing import NamedTuple

from evolomino.advice.drafts.survey import lasting_conflict
from evolomino.advice.drafts.waiting_givens import outlying
from evolomino.advice.making_unique import pinnable, pinned_exactly, with_clues
from evolomino.budget import Budget
from evolomino.deduce.grade import Grade
from evolomino.deduce.solving.rating import MoveSummary
from evolomino.errors import ObstacleError
from evolomino.generate.clues.choosing import ClueChooser
from evolomino.generate.clues.clue import CluePlaces, together
from evolomino.generate.clues.giants import chooser_for
from evolomino.generate.clues.judging import shortfall_in_grade
from evolomino.generate.clues.tuning import CluedPuzzle, Tuner
from evolomino.generate.results import Proposal, grade_named, proved, proved_and_rated, style_named
from evolomino.generate.solutions.blocks_for_arrows import HopelessError, only_solution
from evolomino.generate.solutions.commission import Commission
from evolomino.generate.solutions.for_a_draft import DraftSolutions
from evolomino.language import _
from evolomino.puzzle import NO_MARKS, Cell, Cells, Marks, Puzzle, as_cells, cell_names
from evolomino.rules import Rule, check
from evolomino.theme import NO_THEME, Adds, Theme

# More tries finish more awkward drafts, and take longer to report an obstacle.
_MOST_TRIES = 30
# Puzzles of the wrong grade are made until they add up to this many cells, and to this many
# puzzles. More hits the grade more often, and keeps the setter waiting when it cannot be hit.
_CELLS_TRIED_FOR_THE_GRADE = 700
_FEWEST_TRIED_FOR_THE_GRADE = 4
# On a crowded board, only fillers can add work. They are allowed after this many puzzles have come
# out too easy. More keeps them out of more puzzles, and misses the grade more often.
_TOO_EASY_BEFORE_FILLERS = 3
# Whose techniques choose the clues if no grade is asked for: few clues, and still no ordeal.
_USUAL_GRADE = Grade.MEDIUM

Acceptance = Callable[[Puzzle, Cells], bool]
"""Whether these arrows, with this solution, are worth clueing."""


class _Finished(NamedTuple):
    clued: CluedPuzzle
    solution: Cells
    splits_a_chain: bool

    @property
    def faults(self) -> tuple[bool, float]:
        """The worst first. Clues can change the grade later, but cannot mend a chain."""
        return self.splits_a_chain, self.clued.shortfall


def finish_draft(
    puzzle: Puzzle,
    drawn: Marks = NO_MARKS,
    *,
    grade: str | None = None,
    seed: int = 0,
    theme: Theme = NO_THEME,
    within: Iterable[Cell] | None = None,
    style: str | None = None,
    time_limit: float | None = None,
    cancel: Event | None = None,
) -> Proposal:
    """A unique puzzle with all of the draft's arrows and clues, whose solution agrees with `drawn`.

    It is of the grade, or else the nearest found. New arrows and clues lie `within` these cells.
    Raises ObstacleError if there is none, and StoppedError if cancelled or out of time.
    """
    puzzle.check_holds(drawn.squares, drawn.dots)
    theme.symmetry.check_suits(puzzle.rows, puzzle.columns)
    wanted = grade_named(grade)
    budget = Budget(time_limit, cancel)
    if not drawn and not outlying(puzzle):
        # A draft that is unique already keeps its solution.
        drawn = Marks(only_solution(puzzle, budget) or frozenset())
    commission = Commission(
        puzzle,
        drawn.fitted_to(puzzle),
        theme.fitted_to(puzzle),
        style_named(style),
        within=as_cells(puzzle.cells() if within is None else within),
        grade=wanted,
    )
    random = Random(f"finish {seed}")
    if _shading_is_the_picture(commission):
        givens_only = replace(commission, theme=replace(commission.theme, adds=Adds.GIVENS))
        with suppress(ObstacleError):
            found = finished(givens_only, random, budget)
            if found.grade == wanted or (wanted is None and found.grade != Grade.EXPERT):
                return found
    return finished(commission, random, budget)


def _shading_is_the_picture(commission: Commission) -> bool:
    """Whether locked shading gives the board all the walls that it needs, so that more is noise.

    Drawn blocks come first, though: with no shading to stop them, they would have to grow.
    """
    theme, puzzle = commission.theme, commission.puzzle
    share = len(theme.locked & puzzle.shaded) / (puzzle.rows * puzzle.columns)
    is_enough = share >= commission.style.recipe.wall_share
    return theme.adds == Adds.BOTH and is_enough and not commission.drawn.squares


def finished(
    commission: Commission,
    random: Random,
    budget: Budget,
    accepts: Acceptance = lambda puzzle, solution: True,
) -> Proposal:
    """The best of the tries. If they all fail, it raises what was last in the way."""
    try:
        return _Finisher(commission, accepts, random, budget).best_try()
    except HopelessError:
        raise _why_hopeless(commission, budget) from None


class _Finisher:
    def __init__(
        self, commission: Commission, accepts: Acceptance, random: Random, budget: Budget
    ) -> None:
        self._commission = commission
        self._grade = grade = commission.grade
        self._accepts = accepts
        self._too_easy = 0
        self._random = random
        self._budget = budget
        self._solutions = DraftSolutions(commission, random, budget)
        # An Expert puzzle is a Hard one with clues taken away.
        self._clued_for = Grade.HARD if grade == Grade.EXPERT else grade or _USUAL_GRADE

    def best_try(self) -> Proposal:
        area = self._commission.puzzle.rows * self._commission.puzzle.columns
        enough = max(_FEWEST_TRIED_FOR_THE_GRADE, _CELLS_TRIED_FOR_THE_GRADE / area)
        obstacle = ObstacleError(
            _("There is no room for an arrow with two blocks. Clear or unlock some cells.")
        )
        found: list[_Finished] = []
        beyond_the_techniques: list[tuple[Puzzle, Cells]] = []
        for _try in range(_MOST_TRIES):
            try:
                drawing = self._pinnable_solution()
            except ObstacleError as error:
                obstacle = error
                continue
            if drawing is None:
                continue
            if clued := self._clued(*drawing):
                found.append(clued)
                if not any(clued.faults) or len(found) >= enough:
                    break
            else:
                beyond_the_techniques.append(drawing)
                if not found and len(beyond_the_techniques) >= enough:
                    break
        if found:
            best = min(found, key=lambda each: each.faults)
            proposal = proved(best.clued, best.solution, self._budget)
        elif beyond_the_techniques:
            proposal = self._clued_exactly(*beyond_the_techniques[0])
        else:
            raise obstacle
        return replace(proposal, split_chain=self._splits(proposal.puzzle, proposal.solution))

    def _pinnable_solution(self) -> tuple[Puzzle, Cells] | None:
        """A failure raises ObstacleError if it can name a place, and else gives None."""
        commission = self._commission
        puzzle, solution = self._solutions.next_solution()
        if not puzzle.arrows or not self._accepts(puzzle, solution):
            return None
        kept = commission.marks.with_dots(commission.limits.clear - solution)
        try:
            solution = pinnable(puzzle, solution, self._budget, commission.limits, kept)
        except ObstacleError as obstacle:
            if outside := obstacle.cells - commission.within:
                message = _(
                    "No clue inside the selection can decide {cells}. Select a larger area."
                )
                text = message.format(cells=cell_names(sorted(outside)))
                raise ObstacleError(text, outside) from obstacle
            raise
        return (puzzle, solution) if self._accepts(puzzle, solution) else None

    def _chooser(self, puzzle: Puzzle, solution: Cells) -> ClueChooser:
        commission = self._commission
        places = CluePlaces(
            puzzle, solution, commission.theme.symmetry, closed=commission.closed, is_pinnable=True
        )
        return chooser_for(places, self._clued_for, self._random, self._budget)

    def _clued(self, puzzle: Puzzle, solution: Cells) -> _Finished | None:
        """None if no clues that may be added let the techniques solve it."""
        chooser = self._chooser(puzzle, solution)
        clues = chooser.enough()
        if clues is None and self._clued_for != Grade.HARD:
            # A part that takes no clue may need the harder techniques, whatever is asked for.
            chooser = chooser_for(chooser.places, Grade.HARD, self._random, self._budget)
            clues = chooser.enough()
        if clues is None:
            return None
        judge = shortfall_in_grade if self._grade else _no_shortfall
        tuner = Tuner(chooser, self._grade or _USUAL_GRADE, judge, self._random, self._budget)
        clued = tuner.tuned(clues)
        if clued is None:
            return None
        if self._grade and clued.rating.grade.level < self._grade.level:
            # It came out too easy. Harder techniques need fewer clues.
            self._clued_for = Grade.HARD
            self._too_easy += 1
            if self._too_easy >= _TOO_EASY_BEFORE_FILLERS:
                self._solutions.avoids_fillers = False
        return _Finished(clued, solution, self._splits(puzzle, solution))

    def _clued_exactly(self, puzzle: Puzzle, solution: Cells) -> Proposal:
        """The last resort, as when the part outside the selection needs a "what if".

        The techniques clue the selection as if the rest were solved. The exact search then adds
        whatever is still missing.
        """
        limits = self._commission.limits
        chooser = self._chooser(with_clues(puzzle, solution, limits.clear), solution)
        cells = self._commission.board.cells(together(chooser.enough() or []).cells)
        clued = pinned_exactly(with_clues(puzzle, solution, cells), solution, limits, self._budget)
        return proved_and_rated(clued, solution, self._budget)

    def _splits(self, puzzle: Puzzle, solution: Cells) -> bool:
        mask = self._commission.board.mask
        return self._commission.is_chain_split(map(mask, puzzle.arrows), mask(solution))


def _no_shortfall(puzzle: Puzzle, moves: Sequence[MoveSummary], grade: Grade) -> float:
    return 0


def _why_hopeless(commission: Commission, budget: Budget) -> ObstacleError:
    """Why the drawn arrows have no solution."""
    puzzle, drawn = commission.puzzle, commission.drawn
    if conflict := lasting_conflict(puzzle, budget):
        return ObstacleError(conflict.message, conflict.clues.union(*conflict.arrows))
    if obstacle := broken_rule(puzzle, drawn):
        return obstacle
    if commission.theme.clear:
        message = _(
            "No solution agrees with your drawing and leaves the locked cells empty. "
            "Unlock the cells near your arrows, or erase some of your solution."
        )
    else:
        message = _(
            "No solution agrees with your drawing, even with more arrows and clues. Erase some of "
            "your solution."
        )
    return ObstacleError(message, commission.marks.squares | commission.marks.dots)


def broken_rule(puzzle: Puzzle, drawn: Marks) -> ObstacleError | None:
    """The first that the drawn solution breaks. A block may still be waiting for its arrow."""
    for violation in check(puzzle, drawn.squares, drawn.dots):
        if violation.broken and violation.rule != Rule.NO_ANCHOR:
            message = _("Your solution breaks a rule. {reason} Change your solution there.")
            return ObstacleError(message.format(reason=violation.message), violation.cells)
    return None
