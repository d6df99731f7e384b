"""Clueing a giant a region at a time, so that a cell costs no more than on a small board."""

from collections.abc import Callable, Sequence
from random import Random

from evolomino.budget import Budget
from evolomino.deduce.grade import Grade
from evolomino.generate.clues.choosing import ClueChooser
from evolomino.generate.clues.clue import Clue, CluePlaces, together
from evolomino.generate.clues.judging import heaps_of_givens
from evolomino.generate.clues.regions import Region, tiles

# A larger board is a giant. Up to this size regions save little, and leave a few more idle clues.
_MOST_CELLS_AT_ONCE = 900
# A giant's grade allows less effort a cell, so it takes more givens and fewer walls than a small
# board. With cheaper walls it comes out too hard, and each easing costs a whole solving path.
_COST_OF_A_WALL = 2


def chooser_for(places: CluePlaces, grade: Grade, random: Random, budget: Budget) -> ClueChooser:
    is_giant = places.board.rows * places.board.columns > _MOST_CELLS_AT_ONCE
    chooser = _GiantChooser if is_giant else ClueChooser
    return chooser(places, grade, random, budget)


class _GiantChooser(ClueChooser):
    def __init__(self, places: CluePlaces, grade: Grade, random: Random, budget: Budget) -> None:
        super().__init__(places, grade, random, budget)
        self._budget = budget
        self._work_in_regions = 0

    @property
    def work(self) -> int:
        return super().work + self._work_in_regions

    def enough(
        self, clues: Sequence[Clue] = (), report: Callable[[float], None] = lambda share: None
    ) -> list[Clue] | None:
        """The regions' clues are nearly enough. The whole board shows what their seams lack."""
        start = clues or self._by_region(report)
        return None if start is None else super().enough(start)

    def _by_region(self, report: Callable[[float], None]) -> list[Clue] | None:
        clues: list[Clue] = []
        later = [each for each in self._to_settle if self._is_open(self._start, each)]
        every_tile = tiles(self._puzzle, later)
        for done, own in enumerate(every_tile):
            report(done / len(every_tile))
            later = [number for number in later if number not in own]
            region = Region(self.places, together([self._fixed, *clues]), own, later)
            if (found := self._clues_of(region)) is not None:
                clues += map(region.on_the_whole_board, found)
            # Only the whole board can tell whether the region's obstacle is real, and name it.
            elif (with_own := self._settling(own, clues)) is not None:
                clues = with_own
            else:
                return None
        return clues

    def _clues_of(self, region: Region) -> list[Clue] | None:
        chooser = ClueChooser(
            region.places,
            self._grade,
            self._random,
            self._budget,
            marks=region.marks,
            only=region.own,
            cost_of_a_wall=_COST_OF_A_WALL,
        )
        clues = chooser.enough()
        # Heaps are far cheaper to mend here than by tuning the whole board.
        if clues and (heaps := heaps_of_givens(chooser.puzzle_with(clues))):
            clues = chooser.exchanged(clues, heaps) or clues
        self._work_in_regions += chooser.work
        return clues
