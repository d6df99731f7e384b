"""Which squares are drawn in which tint. Touching squares always get the same one."""

from collections.abc import Iterable

from evolomino.puzzle import Cell, Cells, neighbours
from evolomino_gui.board.palette import Palette, Tint
from evolomino_gui.board.scene import Scene


def tinted_blocks(scene: Scene, palette: Palette) -> dict[Tint, Cells]:
    """The squares that are left out have no colour."""
    lettered = [each for overlay in scene.overlays for each in overlay.lettered]
    if lettered:
        # While a hint speaks of some blocks, only those are in colour.
        wishes = [(palette.of_letter(each.letter), each.cells) for each in lettered]
        return _with(wishes, {}, scene.squares)
    tinted = dict(zip(palette.blocks, scene.colouring.squares, strict=True))
    # Squares that are proved to be a block's take its colour before they join it.
    owned = [
        (tint, cells)
        for overlay in scene.overlays
        for anchor, cells in overlay.owners
        for tint, squares in tinted.items()
        if anchor in squares
    ]
    return _with(owned, tinted, scene.squares)


def _with(
    wishes: Iterable[tuple[Tint, Cells]], tinted: dict[Tint, Cells], squares: Cells
) -> dict[Tint, Cells]:
    """Each wish tints the whole of the blocks that its cells lie in, unless they have a tint."""
    for tint, cells in wishes:
        plain = squares.difference(*tinted.values())
        tinted = {**tinted, tint: tinted.get(tint, frozenset()) | _joined_to(cells & plain, plain)}
    return tinted


def _joined_to(cells: Cells, squares: Cells) -> Cells:
    found: set[Cell] = set(cells)
    waiting = list(cells)
    while waiting:
        new = squares.intersection(neighbours(waiting.pop())) - found
        found |= new
        waiting += new
    return frozenset(found)
