"""The one painter of boards, for the screen, images and print.

Whatever points at a cell keeps to its edge, so the clue in it stays in sight. Each thing has a form
of its own as well as a colour:

    focus        a wash, in an amber band        suggestion   brackets in the corners
    related      a dashed outline                ghost        a see-through shape, dashed
    fault        a red outline, with a ! on it   mistake      a heavy frame, and a large ×
    owner        a dotted thread to the anchor
    given        an inner square, or heavy edge  trial        hatched
    cursor       a rounded ring
"""

from dataclasses import replace

from PySide6.QtCore import QRect, QRectF
from PySide6.QtGui import QColor, QPainter

from evolomino.geometry.bitboard import Bitboard, first_index
from evolomino.puzzle import Cell, Cells, Marks
from evolomino_gui.board.grid import Grid
from evolomino_gui.board.palette import DARK, LIGHT, Palette, Tint, time_colour
from evolomino_gui.board.scene import Ghost, Overlay, Scene
from evolomino_gui.board.shapes import BADGE_HEIGHT, Corner, Shapes, see_through
from evolomino_gui.board.tinting import tinted_blocks

# Lengths are shares of a cell's side. A heavier line is seen sooner, and hides more of the cell.
_FENCE_WEIGHT = 0.04
_ARROW_WEIGHT = 0.04
_FAULTY_ARROW_WEIGHT = 0.09
_BLOCK_WEIGHT = 0.035
_TILE_WEIGHT = 0.03
_GIVEN_TILE_WEIGHT = 0.065
_FALL_WEIGHT = 0.04
_SHADING_LINE_WEIGHT = 0.025
_FOCUS_WEIGHT = 0.11
_LETTERED_WEIGHT = 0.08
_RELATED_WEIGHT = 0.06
_AREA_WEIGHT = 0.035
_FAULT_WEIGHT = 0.05
_MISTAKE_WEIGHT = 0.1
_SELECTION_WEIGHT = 0.05
_CURSOR_WEIGHT = 0.07

# From the cell's edge. A deeper inset makes a smaller shape, and shows more of what is under it.
_BLOCK_INSET = 0.1
_LIT_SHADING_INSET = 0.13
_BLOCK_HATCH_INSET = 0.14
_TILE_INSET = 0.15
_TILE_HATCH_INSET = 0.16
_FALL_INSET = 0.2
_GIVEN_INSET = 0.24
_PROPOSED_INSET = 0.34

# From the cell's centre. These differ enough to tell the marks apart without their colours.
_GHOST_DOT_RADIUS = 0.05
_DOT_RADIUS = 0.08
_DOT_RIM_RADIUS = 0.115
_SMALL_CROSS = 0.15
_LARGE_CROSS = 0.24

# Of 255. A stronger wash is seen sooner, and lowers the contrast of what is drawn on it.
_NOTE_ALPHA = 48
_ROOM_ALPHA = 34
_SELECTION_ALPHA = 40
_EFFORTLESS_ALPHA = 55
_ALPHA_FOR_EFFORT = 200
_SLIDE_OPACITY = 0.85

# In cells. More shows more of the surroundings, and makes the part itself smaller.
_RIM_OF_A_PART = 0.4
# In pixels. A tiny part is not blown up, so that it is still known for a piece of the board.
_LARGEST_CELL_OF_A_PART = 26

# In pixels. A cell up to this size has no room for an inner square with an edge of its own.
_SMALL_CELL = 14
# In pixels. In a cell up to this size, hatching would only blur the shading.
_TINY_CELL = 7


def paint_board(
    painter: QPainter, scene: Scene, grid: Grid, palette: Palette, area: QRect | None = None
) -> None:
    """Draws from the painter's origin, in its units. `area` is the part that needs drawing."""
    painter.save()
    _Painting(painter, scene, grid, _suited_to(scene, palette), area).paint()
    painter.restore()


def paint_centred(painter: QPainter, scene: Scene, box: QRect, palette: Palette) -> None:
    grid = Grid.fitting(scene.puzzle.rows, scene.puzzle.columns, box.width(), box.height())
    painter.save()
    # Cells are at least two pixels wide, so a large board in a tiny box is scaled down instead.
    scale = min(1, box.width() / grid.width, box.height() / grid.height)
    painter.translate(
        box.x() + (box.width() - grid.width * scale) // 2,
        box.y() + (box.height() - grid.height * scale) // 2,
    )
    painter.scale(scale, scale)
    paint_board(painter, scene, grid, palette)
    painter.restore()


def paint_part(painter: QPainter, scene: Scene, part: Cells, box: QRect, palette: Palette) -> None:
    """Only the rectangle around these cells, with a little of what lies beyond."""
    puzzle = scene.puzzle
    # A shape that sticks far out of the board is cut at one cell beyond the frame.
    rows = [min(max(row, -1), puzzle.rows) for row, _column in part]
    columns = [min(max(column, -1), puzzle.columns) for _row, column in part]
    height = max(rows) - min(rows) + 1 + 2 * _RIM_OF_A_PART
    width = max(columns) - min(columns) + 1 + 2 * _RIM_OF_A_PART
    fitting = min(box.width() / width, box.height() / height)
    grid = Grid(puzzle.rows, puzzle.columns, max(2, min(int(fitting), _LARGEST_CELL_OF_A_PART)))
    rim = grid.part(_RIM_OF_A_PART)
    area = grid.box((min(rows), min(columns))).united(grid.box((max(rows), max(columns))))
    area.adjust(-rim, -rim, rim, rim)
    painter.save()
    painter.translate(box.center() - area.center())
    painter.setClipRect(area)
    paint_board(painter, scene, grid, palette, area)
    painter.restore()


def _suited_to(scene: Scene, palette: Palette) -> Palette:
    """Blended with a picture, the board takes its kind of ink: white and black would cancel out."""
    for overlay in scene.overlays:
        if overlay.backdrop:
            return replace(DARK if overlay.backdrop.is_dark else LIGHT, joined=palette.joined)
    return palette


class _Painting:
    def __init__(
        self, painter: QPainter, scene: Scene, grid: Grid, palette: Palette, area: QRect | None
    ) -> None:
        self.painter = painter
        self.scene = scene
        self.grid = grid
        self.palette = palette
        self.shapes = Shapes(painter, grid, area)
        self.puzzle = scene.puzzle
        self.whole = QRect(0, 0, grid.width, grid.height)
        supposed = [overlay.supposed for overlay in scene.overlays]
        trial_squares = scene.marks.squares.intersection(scene.trial_levels)
        trial_dots = scene.marks.dots.intersection(scene.trial_levels)
        self.tentative = Marks(
            trial_squares.union(*(marks.squares for marks in supposed)),
            trial_dots.union(*(marks.dots for marks in supposed)),
        )
        ghosts = frozenset().union(*(overlay.ghosts.dots for overlay in scene.overlays))
        self.ghost_dots = ghosts - self.puzzle.shaded - scene.marks.dots
        self.dots = scene.marks.dots | self.tentative.dots | self.ghost_dots

    def paint(self) -> None:
        scene = self.scene
        palette = self.palette
        self._paint_ground()
        if palette.joined:
            self._paint_blocks()
        else:
            self._paint_tiles()
        for overlay in scene.overlays:
            self.shapes.ghost(overlay.ghosts.squares, palette.solver)
            self._paint_slides(overlay)
        self.shapes.arrows(self.puzzle.arrows, palette.ink, _ARROW_WEIGHT, self._head_is_forward)
        self._paint_dots()
        self._paint_notes()
        self._paint_backdrops()
        self._paint_locks()
        for overlay in scene.overlays:
            self._paint_pointers(overlay)
        self._paint_hand()

    def _paint_backdrops(self) -> None:
        """Over the clues, so that one which was misread cannot hide what the picture has there."""
        grid = self.grid
        corner = grid.frame - grid.line / 2
        box = QRectF(corner, corner, grid.columns * grid.cell, grid.rows * grid.cell)
        for overlay in self.scene.overlays:
            if overlay.backdrop:
                self.painter.save()
                self.painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
                self.painter.setOpacity(overlay.backdrop.opacity)
                self.painter.drawImage(box, overlay.backdrop.image)
                self.painter.restore()

    def _paint_locks(self) -> None:
        """Cells that are kept clear are fenced in, and their padlocks are fainter."""
        palette = self.palette
        clear = self.scene.locked - self.puzzle.clues
        self.shapes.outline(clear, palette.muted, _FENCE_WEIGHT)
        self.shapes.padlocks(clear, palette.muted, palette.paper)
        self.shapes.padlocks(self.scene.locked - clear, palette.ink, palette.paper)

    def _head_is_forward(self, cell: Cell) -> bool:
        return self.palette.joined or cell in self.dots

    def _paint_ground(self) -> None:
        shapes = self.shapes
        palette = self.palette
        scene = self.scene
        self.painter.fillRect(self.whole, QColor(palette.paper))
        for number, colour in enumerate(palette.notes, 1):
            shapes.fill(self._noted(number), see_through(colour, _NOTE_ALPHA))
        for overlay in scene.overlays:
            shapes.fill(overlay.open_cells | overlay.area, palette.open_wash)
            shapes.fill(overlay.focus, palette.focus_wash)
            for each in overlay.lettered:
                shapes.fill(
                    each.room, see_through(palette.of_letter(each.letter).edge, _ROOM_ALPHA)
                )
            shapes.fill(overlay.faults, palette.fault_wash)
            self._paint_falls(overlay)
        # Shading draws back from the edge of a cell that is pointed at, to let that show.
        lit = frozenset().union(
            *(each.focus | each.faults | each.bracketed for each in scene.overlays)
        )
        self._paint_shading(self.puzzle.shaded - lit, 0)
        self._paint_shading(self.puzzle.shaded & lit, self.grid.part(_LIT_SHADING_INSET))
        shapes.lines(palette.grid)
        shapes.frame(self.whole, self.grid.frame, palette.success if scene.solved else palette.ink)

    def _paint_shading(self, cells: Cells, inset: int) -> None:
        self.shapes.fill(cells, self.palette.shaded, inset)
        if self.palette.shading_lines and self.grid.cell > _TINY_CELL:
            self.shapes.hatch(cells, self.palette.shading_lines, inset, _SHADING_LINE_WEIGHT)

    def _paint_falls(self, overlay: Overlay) -> None:
        for cell, fall in overlay.falls.items():
            alpha = round(_EFFORTLESS_ALPHA + _ALPHA_FOR_EFFORT * fall.effort)
            self.shapes.fill([cell], see_through(time_colour(fall.when), alpha))
            if fall.is_square:
                box = self.grid.box(cell, self.grid.part(_FALL_INSET))
                self.shapes.frame(box, self.grid.part(_FALL_WEIGHT), self.palette.ink)

    def _paint_blocks(self) -> None:
        tinted = tinted_blocks(self.scene, self.palette)
        self._paint_tinted(self.scene.squares.difference(*tinted.values()), self.palette.stray)
        for tint, cells in tinted.items():
            self._paint_tinted(cells, tint)
        inset = self.grid.part(_BLOCK_HATCH_INSET)
        self.shapes.hatch(self.tentative.squares, self.palette.trial, inset)

    def _paint_tinted(self, cells: Cells, tint: Tint) -> None:
        self._paint_shape(cells, tint)
        givens = cells & self.puzzle.givens
        if self.grid.cell > _SMALL_CELL:
            self.shapes.squares(givens, self.palette.ink, tint.given, _BLOCK_WEIGHT, _GIVEN_INSET)
        else:
            self.shapes.squares(givens, tint.edge, tint.edge, _BLOCK_WEIGHT, _GIVEN_INSET)

    def _paint_shape(self, cells: Cells, tint: Tint) -> None:
        inset = self.grid.part(_BLOCK_INSET)
        self.shapes.polyominoes(cells, tint.edge, inset)
        self.shapes.polyominoes(cells, tint.fill, inset + self.grid.part(_BLOCK_WEIGHT))

    def _paint_tiles(self) -> None:
        shapes = self.shapes
        palette = self.palette
        tentative = self.tentative.squares
        firm = self.scene.marks.squares - tentative
        givens = self.puzzle.givens
        shapes.squares(firm, palette.player, palette.player_fill, _TILE_WEIGHT, _TILE_INSET)
        shapes.squares(tentative, palette.trial, palette.paper, _TILE_WEIGHT, _TILE_INSET)
        shapes.hatch(tentative, palette.trial, self.grid.part(_TILE_HATCH_INSET))
        shapes.squares(givens, palette.ink, palette.given_fill, _GIVEN_TILE_WEIGHT, _TILE_INSET)

    def _paint_slides(self, overlay: Overlay) -> None:
        for slide in overlay.slides:
            self.painter.save()
            self.painter.translate(
                round(slide.right * self.grid.cell), round(slide.down * self.grid.cell)
            )
            self.painter.setOpacity(_SLIDE_OPACITY)
            tint = self.palette.blocks[self.scene.colouring.of_arrows[slide.arrow]]
            classic = Tint(self.palette.player, self.palette.player_fill, "")
            self._paint_shape(slide.cells, tint if self.palette.joined else classic)
            self.painter.restore()

    def _paint_dots(self) -> None:
        shapes = self.shapes
        palette = self.palette
        tentative = self.tentative.dots
        # A rim of paper keeps a dot visible on an arrow.
        shapes.discs(self.dots.intersection(self.puzzle.arrow_at), _DOT_RIM_RADIUS, palette.paper)
        shapes.discs(self.scene.marks.dots - tentative, _DOT_RADIUS, palette.player)
        shapes.discs(tentative, _DOT_RADIUS, palette.paper, palette.trial)
        shapes.discs(self.ghost_dots, _GHOST_DOT_RADIUS, palette.solver)

    def _noted(self, colour: int) -> list[Cell]:
        return [cell for cell, number in self.scene.marks.notes.colours if number == colour]

    def _paint_notes(self) -> None:
        for number, (colour, corner) in enumerate(zip(self.palette.notes, Corner, strict=True), 1):
            self.shapes.flags(self._noted(number), colour, corner)
        borders = self.scene.marks.notes.borders
        self.shapes.ties((border for border, same in borders if same), self.palette.player)
        self.shapes.walls((border for border, same in borders if not same), self.palette.player)
        levels = {cell: level for cell, level in self.scene.trial_levels.items() if level > 1}
        self.shapes.labels(levels, self.palette.trial, self.palette.paper, Corner.BOTTOM_RIGHT)

    def _paint_pointers(self, overlay: Overlay) -> None:
        shapes = self.shapes
        palette = self.palette
        shapes.arrows(
            overlay.faulty_arrows, palette.fault, _FAULTY_ARROW_WEIGHT, self._head_is_forward
        )
        shapes.outline(overlay.focus, palette.focus, _FOCUS_WEIGHT)
        shapes.outline(overlay.related, palette.related, _RELATED_WEIGHT, dashed=True)
        shapes.outline(overlay.area, palette.related, _AREA_WEIGHT)
        for each in overlay.lettered:
            shapes.outline(each.room, palette.of_letter(each.letter).edge, _AREA_WEIGHT)
            if each.badge and not (palette.joined and each.cells <= self.scene.squares):
                shapes.outline(each.cells, palette.of_letter(each.letter).edge, _LETTERED_WEIGHT)
        shapes.outline(overlay.faults, palette.fault, _FAULT_WEIGHT)
        shapes.warnings(self._first_of_each_group(overlay.faults), palette.fault, palette.paper)
        for ghost in overlay.tried:
            self._paint_ghost(ghost)
        for anchor, cells in overlay.owners:
            shapes.threads(anchor, cells & self.scene.squares, palette.related)
        routine = overlay.routine - self.dots
        shapes.discs(routine.intersection(self.puzzle.arrow_at), _DOT_RIM_RADIUS, palette.paper)
        shapes.discs(routine, _GHOST_DOT_RADIUS, palette.muted)
        shapes.discs(overlay.proposed.dots, _DOT_RADIUS, palette.solver)
        shapes.fill(overlay.proposed.squares, palette.solver, self.grid.part(_PROPOSED_INSET))
        shapes.brackets(overlay.bracketed, palette.solver)
        for each in overlay.lettered:
            if each.badge:
                colour = palette.of_letter(each.letter).edge
                corner = self._free_corner(each.badge)
                shapes.labels(
                    {each.badge: each.letter}, palette.paper, colour, corner, BADGE_HEIGHT
                )
        for cell in overlay.mistakes:
            shapes.frame(self.grid.box(cell), self.grid.part(_MISTAKE_WEIGHT), palette.mistake)
        shapes.crosses(overlay.mistakes - self.dots, palette.mistake, palette.paper, _LARGE_CROSS)
        shapes.labels(overlay.tags, palette.paper, palette.ink, Corner.BOTTOM_RIGHT)
        badged = {each.badge for each in overlay.lettered}
        for cell, text in overlay.numbers.items():
            corner = Corner.BOTTOM_RIGHT if cell in badged else self._free_corner(cell)
            shapes.labels({cell: text}, palette.paper, palette.ink, corner)
        shapes.labels(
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
        self.shapes.crosses(ghost.clash, self.palette.fault, self.palette.paper, _SMALL_CROSS)

    def _paint_hand(self) -> None:
        scene = self.scene
        grid = self.grid
        colour = self.palette.selection
        if scene.lifted:
            self._paint_ghost(scene.lifted)
        if scene.selection:
            corner, far_corner = scene.selection
            box = grid.box(corner).united(grid.box(far_corner)) & self.whole
            self.painter.fillRect(box, see_through(colour, _SELECTION_ALPHA))
            self.shapes.frame(box, grid.part(_SELECTION_WEIGHT), colour)
        if scene.cursor:
            # Round and in ink, as no block is.
            self.shapes.ring(scene.cursor, self.palette.ink, self.palette.paper, _CURSOR_WEIGHT)
