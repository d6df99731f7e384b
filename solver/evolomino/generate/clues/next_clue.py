"""The clues worth trying for an arrow on which the techniques are stuck, and their worth."""

from random import Random

from evolomino.deduce.knowledge.position import Position
from evolomino.generate.clues.clue import Clue, CluePlaces
from evolomino.generate.solutions.walls import run_from, with_images
from evolomino.geometry.bitboard import indices, union

# Each clue that is tried costs a run of the techniques. Trying more finds clues that lead further.
_GIVENS_TRIED = 2
_WALLS_TRIED = 1
# Once the arrow's squares are all drawn, only a wall can help, so it gets a second chance.
_WALLS_TRIED_TO_CLOSE = 2

# A place for a given scores 1 for each step from its anchor, as a far one tells more of the shape.
# Beyond this many steps, farther is no better.
_FAR_ENOUGH = 4
# Givens in heaps look careless. One that shares a side with another pays both penalties.
_PENALTY_BESIDE_A_GIVEN = 4
_PENALTY_AROUND_A_GIVEN = 1
# The most that chance adds. More varies the puzzles, and takes more poor places.
_LUCK_OF_A_GIVEN = 2.5
# About as much as all the rest together, so that givens stay symmetric where they can.
_BONUS_FOR_IMAGES = 9

# A place for a wall scores 1 if it carries on from another. Chance adds a little more than that at
# most, so that a new wall sometimes wins.
_LUCK_OF_A_WALL = 1.3
# A lone shaded cell looks like a patch, while a longer wall gives more away.
_NEW_WALL_LENGTH = 2
# More finds a direction with room more often. They are cheap, as no technique runs.
_DIRECTIONS_TRIED = 4

# A clue gains 1 for each square that follows from it, and this for each cell that it rules out...
_GAIN_OF_A_CELL_RULED_OUT = 0.15
# ...up to this many, so that cutting off open space does not outweigh squares.
_MOST_RULED_OUT = 12
# Every clue gains this, so that among clues that lead nowhere the cheapest wins.
_GAIN_OF_ANY_CLUE = 0.2
# The gain is divided by the cost, which is 1 for a given. Cheaper walls mean more shading and
# fewer givens.
COST_OF_A_WALL = 0.9
_COST_OF_A_SHADED_CELL = 0.4


class StuckArrow:
    def __init__(
        self,
        position: Position,
        number: int,
        places: CluePlaces,
        cost_of_a_wall: float,
        random: Random,
    ) -> None:
        """`number` is the arrow's place in the puzzle."""
        self._position = position
        self._number = number
        self._squares = places.squares_by_arrow[number]
        self._cost_of_a_wall = cost_of_a_wall
        self._places = places
        self._board = places.board
        self._random = random

    def clues_to_try(self, placed: Clue) -> list[Clue]:
        """`placed` holds all the clues so far."""
        return [*self._givens(placed), *self._walls(placed)]

    def worth(self, clue: Clue, after: Position) -> float:
        """How far the clue has led, for what it costs. `after` is what follows from it."""
        before = self._position
        squares = (after.squares & ~before.squares & ~clue.givens).bit_count()
        ruled_out = self._room(before).bit_count() - self._room(after).bit_count()
        gain = squares + _GAIN_OF_A_CELL_RULED_OUT * min(ruled_out, _MOST_RULED_OUT)
        gain += _GAIN_OF_ANY_CLUE
        if clue.givens:
            return gain
        return gain / (self._cost_of_a_wall + _COST_OF_A_SHADED_CELL * clue.shaded.bit_count())

    def _room(self, position: Position) -> int:
        """The cells that the arrow's blocks could still fill."""
        return union(block.room for block in position.chains[self._number].blocks)

    def _givens(self, placed: Clue) -> list[Clue]:
        """The best are far from their arrow, and from other givens."""
        board, places = self._board, self._places
        anchors = self._squares & board.mask(places.puzzle.arrows[self._number])
        beside_a_given = board.border(placed.givens)
        around_a_given = board.around(placed.givens)
        scores: dict[int, float] = {}
        for steps, ring in enumerate(board.rings(anchors, self._squares)):
            for cell in indices(ring & ~self._position.squares & places.for_givens):
                score: float = min(steps, _FAR_ENOUGH)
                if beside_a_given & (1 << cell):
                    score -= _PENALTY_BESIDE_A_GIVEN
                if around_a_given & (1 << cell):
                    score -= _PENALTY_AROUND_A_GIVEN
                score += _LUCK_OF_A_GIVEN * self._random.random()
                if places.given_at(cell).givens.bit_count() > 1:
                    score += _BONUS_FOR_IMAGES
                scores[cell] = score
        worst_first = sorted(scores, key=lambda cell: scores[cell])
        return [places.given_at(cell) for cell in worst_first[-_GIVENS_TRIED:]]

    def _walls(self, placed: Clue) -> list[Clue]:
        """They carry on from a wall where they can, and lie against the arrow's blocks."""
        board, position = self._board, self._position
        free = self._places.for_shading & ~placed.shaded
        useful = self._room(position) & free & position.open
        against_blocks = useful & board.border(self._squares)
        around_walls = board.around(placed.shaded)

        def score(cell: int) -> float:
            luck = _LUCK_OF_A_WALL * self._random.random()
            return 1 + luck if around_walls & (1 << cell) else luck

        starts = sorted(indices(against_blocks or useful), key=score, reverse=True)
        only_a_wall_helps = not self._squares & ~position.squares
        tried = _WALLS_TRIED_TO_CLOSE if only_a_wall_helps else _WALLS_TRIED
        walls = []
        for cell in starts[:tried]:
            length = 1 if around_walls & (1 << cell) else _NEW_WALL_LENGTH
            wall = self._wall_from(cell, length, free, useful)
            if only_a_wall_helps or not board.two_by_twos(placed.shaded | wall):
                walls.append(Clue(shaded=wall))
        return walls

    def _wall_from(self, cell: int, length: int, free: int, useful: int) -> int:
        """The longest of a few, and then the one with the most `useful` cells. With its images."""
        runs = [
            run_from(self._board, 1 << cell, free, length, self._random)
            for _try in range(_DIRECTIONS_TRIED)
        ]
        best = max(runs, key=lambda run: (run.bit_count(), (run & useful).bit_count()))
        return with_images(self._board, best, self._places.symmetry)
