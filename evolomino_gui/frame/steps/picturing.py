"""What the board shows for one step: the things that its words name, and little else."""

import re
from collections.abc import Sequence
from dataclasses import replace

from evolomino.deduce import Step
from evolomino.deduce.techniques.anchors import routine_dots_of
from evolomino.deduce.telling.step import BARRED, CROSS, NEW_SQUARE, Name
from evolomino.geometry.bitboard import Bitboard
from evolomino.puzzle import Cell, Cells, Marks, Puzzle, neighbours
from evolomino_gui.board.scene import Ghost, Lettered, Overlay, Scene

LETTER = re.compile(r"(?<![A-Za-z])[A-Z](?![A-Za-z])")
"""One that stands for a thing on the board, in any language."""
PENCIL_MARK = re.compile(r"[\d,…-]+")
"""A label that lists sizes. That of the cell in question is the reason, so it too is shown."""

# In a larger room nobody counts the cells, or asks why one at its edge is left out.
_MOST_CELLS_COUNTED = 10


def overlay_of(pictured: Step, step: Step, text: str, puzzle: Puzzle, ground: Overlay) -> Overlay:
    """For the words of `step`. It is the one `pictured` too, unless that is its failure."""
    in_question = step.squares | step.dots
    letters = set(LETTER.findall(text))
    named = [name for name in step.names if name.letter in letters]
    # A block that may not exist is called "this block", and has no letter on the board.
    unnamed = [name for name in step.names if name not in named and name.cells & in_question]
    rooms = frozenset().union(*(name.room for name in named + unnamed))
    numbers = {
        cell: sign
        for cell, sign in pictured.numbers
        if (cell not in in_question or PENCIL_MARK.fullmatch(sign))
        and _is_wanted(sign, has_small_room=0 < len(rooms) <= _MOST_CELLS_COUNTED)
    }
    taken = frozenset([*numbers, *ground.tags])
    lettered = [
        Lettered(*part, _badge_of(part, puzzle, in_question, taken))
        for name in named
        for part in _parts_of(name, puzzle)
    ]
    lettered += [Lettered(*name, badge=None) for name in unnamed]
    shapes = pictured.ghosts or [name.cells for name in unnamed if name.cells - in_question]
    ghosts = [_ghost(shape, shapes[:number]) for number, shape in enumerate(shapes)]
    if pictured.crossed and CROSS in text:
        ghosts.append(Ghost(frozenset(), pictured.crossed))
    return replace(
        ground,
        lettered=tuple(lettered),
        bracketed=in_question,
        tried=tuple(ghosts),
        numbers=numbers,
        owners=ground.owners + _owners_among(pictured, named) + pictured.claims,
    )


def _parts_of(name: Name, puzzle: Puzzle) -> list[Name]:
    """An area may be in several pieces, and each needs its letter."""
    if name.cells:
        return [name]
    board = Bitboard(puzzle.rows, puzzle.columns)
    pieces = board.components(board.mask(name.room))
    return [name._replace(room=board.cells(piece)) for piece in pieces]


def _ghost(shape: Cells, earlier: Sequence[Cells]) -> Ghost:
    return Ghost(shape, layer=sum(1 for other in earlier if other & shape))


def _is_wanted(sign: str, *, has_small_room: bool) -> bool:
    """Bounds are in the words, so they stay off the picture."""
    if sign == NEW_SQUARE:
        return True
    if sign == BARRED:
        return has_small_room
    return not any(symbol in sign for symbol in "≤≥")


def _owners_among(step: Step, names: list[Name]) -> tuple[tuple[Cell, Cells], ...]:
    named = frozenset().union(*(name.cells for name in names))
    return tuple((anchor, cells) for anchor, cells in step.owners if anchor in named)


def _badge_of(name: Name, puzzle: Puzzle, in_question: Cells, taken: Cells) -> Cell | None:
    """Never a cell in question. An area has its letter on an arrow, where its block would be."""
    places = (name.cells - in_question) or (name.room - in_question)

    def badness(cell: Cell) -> tuple[bool, bool, Cell]:
        return cell in taken, not name.cells and cell not in puzzle.arrow_at, cell

    return min(places, key=badness, default=None)


def scene_of(puzzle: Puzzle, marks: Marks, overlay: Overlay) -> Scene:
    """With the routine dots around what is spoken of, so that no step rests on anything unseen."""
    known = marks.with_squares(overlay.supposed.squares).with_dots(overlay.supposed.dots)
    cells = overlay.bracketed.union(*(each.cells | each.room for each in overlay.lettered))
    near = cells.union(*map(neighbours, cells), *(puzzle.arrow_at.get(cell, ()) for cell in cells))
    taken_for_granted = (routine_dots_of(puzzle, known) & near) - overlay.bracketed
    routine = taken_for_granted & routine_dots_of(puzzle, marks)
    # The others are empty only if what is supposed is true, and must look so. Those that are
    # merely walled off would seem to be the wall.
    in_blocks = _squares_on_blocks(puzzle, known)
    beside_a_block = frozenset().union(*map(neighbours, in_blocks))
    supposed = overlay.supposed.with_dots((taken_for_granted - routine) & beside_a_block)
    return Scene(puzzle, marks, overlays=(replace(overlay, routine=routine, supposed=supposed),))


def _squares_on_blocks(puzzle: Puzzle, marks: Marks) -> Cells:
    """Those that are joined to an arrow."""
    board = Bitboard(puzzle.rows, puzzle.columns)
    squares = puzzle.givens | marks.squares
    anchors = squares.intersection(puzzle.arrow_at)
    return board.cells(board.flood(board.mask(anchors), board.mask(squares)))
