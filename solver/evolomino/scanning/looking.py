"""From a picture's file to where its board is, and what is seen on it."""

from evolomino.budget import Budget
from evolomino.formats.pictures import Header
from evolomino.scanning.cells.seeing import see
from evolomino.scanning.grid.finding import board_at, find_board
from evolomino.scanning.images import Pyramid, as_jpeg, decode, grey_of, reduced
from evolomino.scanning.results import Outline, Scan, Trouble
from evolomino.scanning.sight import Sight

# In pixels, for the pictures that the user is shown. Larger is sharper, and takes more to store.
_SHOWN_SIDE = 1600
_SHOWN_CELL = 96
_LEAST_SHOWN_CELL = 24


def look(
    content: bytes, header: Header, outline: Outline | None, budget: Budget
) -> tuple[Scan, Sight | None]:
    """A scan that has no puzzle yet, and the sight if there is a grid."""
    image = decode(content, header)
    budget.check()
    upright = as_jpeg(reduced(image, _SHOWN_SIDE))
    grey = grey_of(image)
    board = board_at(grey, outline) if outline else find_board(grey, budget)
    if board is None:
        return Scan(trouble=Trouble.NO_GRID, upright=upright), None
    mesh = board.mesh
    colour = Pyramid(image)
    cell = min(max(_SHOWN_SIDE // max(mesh.rows, mesh.columns), _LEAST_SHOWN_CELL), _SHOWN_CELL)
    corners = tuple((x / colour.width, y / colour.height) for x, y in mesh.corners.tolist())
    scan = Scan(
        trouble=board.trouble,
        outline=Outline(corners, mesh.rows, mesh.columns),
        upright=upright,
        straightened=as_jpeg(mesh.straighten(colour, cell)),
    )
    budget.check()
    return scan, see(colour, mesh, board.is_dark)
