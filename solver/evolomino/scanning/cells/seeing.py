"""Puts together what is seen in the cells of a board."""

from evolomino.puzzle import Marks
from evolomino.scanning.cells.ink import SIDE, cells_where, ink_of
from evolomino.scanning.cells.leftovers import find_strange
from evolomino.scanning.cells.shading import find_fills
from evolomino.scanning.cells.squares import find_squares
from evolomino.scanning.cells.strokes import find_strokes
from evolomino.scanning.grid.mesh import Mesh
from evolomino.scanning.images import WHITE, Pyramid
from evolomino.scanning.sight import LIKELY, Claim, Sight, Thing


def see(picture: Pyramid, mesh: Mesh, is_dark: bool) -> Sight:
    board = mesh.straighten(picture, SIDE)
    if is_dark:
        board = WHITE - board
    fills = find_fills(board)
    ink = ink_of(board, (fills.shaded >= LIKELY) | fills.painted).without_paint(fills.painted)
    is_open = fills.shaded < 1
    squares = find_squares(ink, is_open)
    strokes = find_strokes(ink, is_open, squares)
    beliefs = {Claim(Thing.LINK, link): belief for link, belief in strokes.links.items()}
    for thing, each in ((Thing.SHADING, fills.shaded), (Thing.GIVEN, squares.givens)):
        beliefs |= {Claim(thing, (cell,)): float(each[cell]) for cell in cells_where(each > 0)}
    marks = Marks(
        cells_where(squares.drawn | fills.painted), cells_where(squares.dots & ~fills.painted)
    )
    strange = cells_where(find_strange(ink, ~is_open | fills.painted, squares, strokes))
    return Sight(mesh.rows, mesh.columns, beliefs, strokes.heads, marks, strange)
