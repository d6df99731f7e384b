"""Paints what points at a board: the activities' overlays, and the user's hand.

Whatever points at a cell keeps to its edge, so the clue in it stays in sight. Each thing has a form
of its own as well as a colour:

    focus        a wash, in an amber band        suggestion   brackets in the corners
    related      a dashed outline                ghost        a see-through shape, dashed
    fault        a red outline, with a ! on it   mistake      a heavy frame, and a large ×
    owner        a dotted thread to the anchor   cursor       a rounded ring
"""

from evolomino.geometry.bitboard import Bitboard, first_index
from evolomino.puzzle import Cell, Cells
from evolomino_gui.board.brush import Brush, see_through
from evolomino_gui.board.content import BLOCK_INSET, DOT_RADIUS, GHOST_DOT_RADIUS, Content
from evolomino_gui.board.scene import Ghost, Overlay
from evolomino_gui.board.shapes import Shapes
from evolomino_gui.board.signs import Corner, Signs

# Lengths are shares of a cell's side. A heavier line is seen sooner, and hides more of the cell.
_FAULTY_ARROW_WEIGHT = 0.09
_FOCUS_WEIGHT = 0.11
_LETTERED_WEIGHT = 0.08
_RELATED_WEIGHT = 0.06
_AREA_WEIGHT = 0.035
_FAULT_WEIGHT = 0.05
_MISTAKE_WEIGHT = 0.1
_SELECTION_WEIGHT = 0.05

# From the cell's edge. A deeper inset makes a smaller shape, and shows more of what is under it.
_PROPOSED_INSET = 0.34

# A letter is taller than other labels, as the words refer to it.
_BADGE_HEIGHT = 0.42

# From the cell's centre. These differ enough to tell a clash from a mistake without their colours.
_SMALL_CROSS = 0.15
_LARGE_CROSS = 0.24

# Of 255. A stronger wash is seen sooner, and lowers the contrast of what is drawn on it.
_SELECTION_ALPHA = 40


class Highlights:
    def __init__(self, brush: Brush, content: Content) -> None:
        self.content = content
        self.painter = brush.painter
        self.grid = brush.grid
        self.shapes = Shapes(brush)
        self.signs = Signs(brush)
        self.scene = content.scene
        self.puzzle = content.puzzle
        self.palette = content.palette

    def paint_overlay(self, overlay: Overlay) -> None:
        self.content.paint_arrows(overlay.faulty_arrows, self.palette.fault, _FAULTY_ARROW_WEIGHT)
        self._paint_outlines(overlay)
        self._paint_suggestions(overlay)
        self._paint_badges(overlay)
        self._paint_mistakes(overlay.mistakes)
        self._paint_labels(overlay)

    def paint_hand(self) -> None:
        """What the user holds, has selected, or has the cursor on."""
        scene = self.scene
        grid = self.grid
        colour = self.palette.selection
        if scene.lifted:
            self._paint_ghost(scene.lifted)
        if scene.selection:
            corner, far_corner = scene.selection
            box = grid.box(corner).united(grid.box(far_corner)) & grid.whole
            self.painter.fillRect(box, see_through(colour, _SELECTION_ALPHA))
            self.shapes.frame(box, grid.part(_SELECTION_WEIGHT), colour)
        if scene.cursor:
            # Round and in ink, as no block is. It stops short of a square, which must show.
            self.signs.ring(scene.cursor, self.palette.ink, self.palette.paper, BLOCK_INSET)

    def _paint_outlines(self, overlay: Overlay) -> None:
        shapes = self.shapes
        palette = self.palette
        shapes.outline(overlay.focus, palette.focus, _FOCUS_WEIGHT)
        shapes.outline(overlay.related, palette.related, _RELATED_WEIGHT, dashed=True)
        shapes.outline(overlay.area, palette.related, _AREA_WEIGHT)
        for each in overlay.lettered:
            shapes.outline(each.room, palette.of_letter(each.letter).edge, _AREA_WEIGHT)
            if each.badge and not (palette.joined and each.cells <= self.scene.squares):
                shapes.outline(each.cells, palette.of_letter(each.letter).edge, _LETTERED_WEIGHT)
        shapes.outline(overlay.faults, palette.fault, _FAULT_WEIGHT)
        self.signs.warnings(self._first_of_each_group(overlay.faults), palette.fault, palette.paper)

    def _paint_suggestions(self, overlay: Overlay) -> None:
        shapes = self.shapes
        palette = self.palette
        for ghost in overlay.tried:
            self._paint_ghost(ghost)
        for anchor, cells in overlay.owners:
            self.signs.threads(anchor, cells & self.scene.squares, palette.related)
        routine = overlay.routine - self.content.dots
        self.content.paint_dot_rims(routine)
        shapes.discs(routine, GHOST_DOT_RADIUS, palette.muted)
        shapes.discs(overlay.proposed.dots, DOT_RADIUS, palette.solver)
        shapes.fill(overlay.proposed.squares, palette.solver, self.grid.part(_PROPOSED_INSET))
        self.signs.brackets(overlay.bracketed, palette.solver)

    def _paint_badges(self, overlay: Overlay) -> None:
        palette = self.palette
        for each in overlay.lettered:
            if each.badge:
                colour = palette.of_letter(each.letter).edge
                corner = self._free_corner(each.badge)
                self.signs.labels(
                    {each.badge: each.letter}, palette.paper, colour, corner, _BADGE_HEIGHT
                )

    def _paint_mistakes(self, cells: Cells) -> None:
        palette = self.palette
        for cell in cells:
            # The cursor's ring would cover the frame, which is all that marks a wrong dot.
            is_ringed_dot = cell == self.scene.cursor and cell in self.content.dots
            inset = self.grid.part(BLOCK_INSET) if is_ringed_dot else 0
            box = self.grid.box(cell, inset)
            self.shapes.frame(box, self.grid.part(_MISTAKE_WEIGHT), palette.mistake)
        self.signs.crosses(cells - self.content.dots, palette.mistake, palette.paper, _LARGE_CROSS)

    def _paint_labels(self, overlay: Overlay) -> None:
        palette = self.palette
        self.signs.labels(overlay.tags, palette.paper, palette.ink, Corner.BOTTOM_RIGHT)
        badged = {each.badge for each in overlay.lettered}
        for cell, text in overlay.numbers.items():
            corner = Corner.BOTTOM_RIGHT if cell in badged else self._free_corner(cell)
            self.signs.labels({cell: text}, palette.paper, palette.ink, corner)
        self.signs.labels(
            dict.fromkeys(overlay.added, "+"), palette.paper, palette.success, Corner.BOTTOM_RIGHT
        )

    def _first_of_each_group(self, cells: Cells) -> list[Cell]:
        if not cells:
            return []
        board = Bitboard(self.puzzle.rows, self.puzzle.columns)
        groups = board.components(board.mask(filter(self.puzzle.__contains__, cells)))
        return [board.cell(first_index(group)) for group in groups]

    def _free_corner(self, cell: Cell) -> Corner:
        """A corner of the cell where a label hides no arrowhead."""
        row, column = cell
        before_head = {arrow[-2] for arrow in self.puzzle.arrows if arrow[-1] == cell}
        if (row + 1, column) in before_head:
            return Corner.BOTTOM_LEFT
        if (row, column + 1) in before_head:
            return Corner.TOP_RIGHT
        return Corner.TOP_LEFT

    def _paint_ghost(self, ghost: Ghost) -> None:
        colour = self.palette.ink if ghost.layer else self.palette.solver
        self.shapes.ghost(ghost.cells, colour, ghost.layer)
        self.signs.crosses(ghost.clash, self.palette.fault, self.palette.paper, _SMALL_CROSS)
