"""Paints what is on a board, from the paper up: shading, squares, arrows, dots, notes and locks.

A given has an inner square or a heavy edge, and a trial is hatched, so neither needs its colour.
"""

from collections.abc import Iterable

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from evolomino.puzzle import Arrow, Cell, Cells, Marks
from evolomino_gui.board.brush import Brush, see_through
from evolomino_gui.board.palette import Palette, Tint, time_colour
from evolomino_gui.board.scene import Overlay, Scene
from evolomino_gui.board.shapes import Shapes
from evolomino_gui.board.signs import Corner, Signs
from evolomino_gui.board.tinting import tinted_blocks

# Lengths are shares of a cell's side. A heavier line is seen sooner, and hides more of the cell.
_FENCE_WEIGHT = 0.04
_ARROW_WEIGHT = 0.04
_BLOCK_WEIGHT = 0.035
_TILE_WEIGHT = 0.03
_GIVEN_TILE_WEIGHT = 0.065
_FALL_WEIGHT = 0.04
_SHADING_LINE_WEIGHT = 0.025

# From the cell's edge. A deeper inset makes a smaller shape, and shows more of what is under it.
BLOCK_INSET = 0.1
_LIT_SHADING_INSET = 0.13
_BLOCK_HATCH_INSET = 0.14
_TILE_INSET = 0.15
_TILE_HATCH_INSET = 0.16
_FALL_INSET = 0.2
_GIVEN_INSET = 0.24

# From the cell's centre. These differ enough to tell the marks apart without their colours.
GHOST_DOT_RADIUS = 0.05
DOT_RADIUS = 0.08
_DOT_RIM_RADIUS = 0.115

# Of 255. A stronger wash is seen sooner, and lowers the contrast of what is drawn on it.
_NOTE_ALPHA = 48
_ROOM_ALPHA = 34
_EFFORTLESS_ALPHA = 55
_ALPHA_FOR_EFFORT = 200
_SLIDE_OPACITY = 0.85

# In pixels. A cell up to this size has no room for an inner square with an edge of its own.
_SMALL_CELL = 14
# In pixels. In a cell up to this size, hatching would only blur the shading.
_TINY_CELL = 7


class Content:
    def __init__(self, brush: Brush, scene: Scene, palette: Palette) -> None:
        self.painter = brush.painter
        self.scene = scene
        self.grid = brush.grid
        self.palette = palette
        self.shapes = Shapes(brush)
        self.signs = Signs(brush)
        self.puzzle = scene.puzzle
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
        palette = self.palette
        self._paint_ground()
        if palette.joined:
            self._paint_blocks()
        else:
            self._paint_tiles()
        for overlay in self.scene.overlays:
            self.shapes.ghost(overlay.ghosts.squares, palette.solver)
            self._paint_slides(overlay)
        self.paint_arrows(self.puzzle.arrows, palette.ink, _ARROW_WEIGHT)
        self._paint_dots()
        self._paint_notes()
        self._paint_backdrops()
        self._paint_locks()

    def paint_arrows(self, arrows: Iterable[Arrow], colour: str, weight: float) -> None:
        self.shapes.arrows(arrows, colour, weight, self._head_is_forward)

    def paint_dot_rims(self, dots: Cells) -> None:
        """A rim of paper keeps a dot visible on an arrow."""
        on_arrows = dots.intersection(self.puzzle.arrow_at)
        self.shapes.discs(on_arrows, _DOT_RIM_RADIUS, self.palette.paper)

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
        self.signs.padlocks(clear, palette.muted, palette.paper)
        self.signs.padlocks(self.scene.locked - clear, palette.ink, palette.paper)

    def _head_is_forward(self, cell: Cell) -> bool:
        return self.palette.joined or cell in self.dots

    def _paint_ground(self) -> None:
        shapes = self.shapes
        palette = self.palette
        scene = self.scene
        self.painter.fillRect(self.grid.whole, QColor(palette.paper))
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
        shapes.frame(
            self.grid.whole, self.grid.frame, palette.success if scene.solved else palette.ink
        )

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
        inset = self.grid.part(BLOCK_INSET)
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
        self.paint_dot_rims(self.dots)
        shapes.discs(self.scene.marks.dots - tentative, DOT_RADIUS, palette.player)
        shapes.discs(tentative, DOT_RADIUS, palette.paper, palette.trial)
        shapes.discs(self.ghost_dots, GHOST_DOT_RADIUS, palette.solver)

    def _noted(self, colour: int) -> list[Cell]:
        return [cell for cell, number in self.scene.marks.notes.colours if number == colour]

    def _paint_notes(self) -> None:
        for number, (colour, corner) in enumerate(zip(self.palette.notes, Corner, strict=True), 1):
            self.signs.flags(self._noted(number), colour, corner)
        borders = self.scene.marks.notes.borders
        self.signs.ties((border for border, same in borders if same), self.palette.player)
        self.signs.walls((border for border, same in borders if not same), self.palette.player)
        levels = {cell: level for cell, level in self.scene.trial_levels.items() if level > 1}
        self.signs.labels(levels, self.palette.trial, self.palette.paper, Corner.BOTTOM_RIGHT)
