"""A giant cut into small boards, since every step of the techniques pays for its whole board.

A region is there to settle the arrows that start in one tile. It also holds the later arrows
nearby, unclued, as they will get in the way on the whole board too. All other arrows count as
solved. For the later ones that is only a hope, so the clues of the regions prove nothing.
"""

from collections.abc import Sequence

from evolomino.generate.clues.clue import Clue, CluePlaces, together
from evolomino.generate.solutions.walls import with_images
from evolomino.geometry.bitboard import Bitboard, indices, union
from evolomino.puzzle import Cell, Cells, Marks, Puzzle
from evolomino.theme import Closed, Symmetry

# Smaller tiles are quicker to clue, and have more seams, where clues are chosen less well.
_TILE_SIDE = 10
# A region holds the later arrows within this many steps of its own arrows and their blocks, and
# this many cells around them all. More leaves less to mend on the whole board, and is slower.
_STEPS_TO_A_NEIGHBOUR = 4
_MARGIN = 2


def tiles(puzzle: Puzzle, numbers: Sequence[int]) -> list[list[int]]:
    """These arrows, by the tile of their tail. The tiles are of one size, and in reading order."""
    down = max(round(puzzle.rows / _TILE_SIDE), 1)
    across = max(round(puzzle.columns / _TILE_SIDE), 1)
    by_tile: dict[tuple[int, int], list[int]] = {}
    for number in numbers:
        row, column = puzzle.arrows[number][0]
        tile = row * down // puzzle.rows, column * across // puzzle.columns
        by_tile.setdefault(tile, []).append(number)
    return [by_tile[tile] for tile in sorted(by_tile)]


class Region:
    """`places`, `marks` and `own` are in the rows and columns of the small board."""

    def __init__(
        self, whole: CluePlaces, placed: Clue, own: Sequence[int], later: Sequence[int]
    ) -> None:
        """`placed` holds all clues so far. `own` and `later` are numbers of arrows in `whole`."""
        self._whole = whole
        board = whole.board
        held = [*own, *_neighbours(whole, own, later)]
        ground = _ground(whole, held)
        top, bottom, left, right = board.span(board.spread(ground, board.all, _MARGIN))
        self._top = top
        self._left = left
        self._box = board.box(top, bottom, left, right)
        self._board = Bitboard(bottom - top + 1, right - left + 1)

        squares = board.mask(whole.solution)
        arrows = {number: tuple(map(self._inside, whole.puzzle.arrows[number])) for number in held}
        puzzle = Puzzle(
            self._board.rows,
            self._board.columns,
            tuple(arrows.values()),
            shaded=self._cropped(placed.shaded),
            givens=self._cropped(placed.givens & ground),
        )
        self.places = CluePlaces(
            puzzle,
            self._cropped(squares & ground),
            Symmetry.NONE,
            closed=Closed(self._cropped(~whole.for_givens), self._cropped(~whole.for_shading)),
        )
        solved = board.grown(squares & ~ground) | (union(whole.arrows) & ~ground)
        self.marks = Marks(dots=self._cropped(solved))
        """Dots on the cells that the solved arrows take up."""
        self.own = [puzzle.arrows.index(arrows[number]) for number in own]
        """The numbers that its own arrows have here."""

    def on_the_whole_board(self, clue: Clue) -> Clue:
        """With its images, since a region knows nothing of the symmetry."""
        whole = self._whole
        givens = together(map(whole.given_at, indices(self._put_back(clue.givens)))).givens
        return Clue(givens, with_images(whole.board, self._put_back(clue.shaded), whole.symmetry))

    def _inside(self, cell: Cell) -> Cell:
        row, column = cell
        return row - self._top, column - self._left

    def _cropped(self, mask: int) -> Cells:
        return frozenset(map(self._inside, self._whole.board.cells(mask & self._box)))

    def _put_back(self, mask: int) -> int:
        return self._whole.board.mask(
            (row + self._top, column + self._left) for row, column in self._board.cells(mask)
        )


def _ground(places: CluePlaces, numbers: Sequence[int]) -> int:
    """The cells of these arrows, and of their blocks."""
    return union(places.arrows[number] | places.squares_by_arrow[number] for number in numbers)


def _neighbours(places: CluePlaces, own: Sequence[int], others: Sequence[int]) -> list[int]:
    board = places.board
    near = board.spread(_ground(places, own), board.all, _STEPS_TO_A_NEIGHBOUR)
    return [number for number in others if places.arrows[number] & near]
