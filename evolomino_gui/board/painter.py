"""The one painter of boards, for the screen, images and print.

Squares differ in form as well as colour: a given has a heavy edge, a player's a light one, a
trial's is hatched, the solver's is dashed and a faulty one is crossed.
"""

from PySide6.QtCore import QRect
from PySide6.QtGui import QColor, QPainter

from evolomino.puzzle import Marks
from evolomino_gui.board.palette import Palette
from evolomino_gui.board.scene import Overlay, Scene
from evolomino_gui.board.shapes import Grid, Shapes


def paint_board(
    painter: QPainter, scene: Scene, grid: Grid, palette: Palette, area: QRect | None = None
) -> None:
    """Draws from the painter's origin, in its units. `area` is the part that needs drawing."""
    painter.save()
    shapes, puzzle, whole = (
        Shapes(painter, grid, area),
        scene.puzzle,
        QRect(0, 0, grid.width, grid.height),
    )
    painter.fillRect(whole, QColor(palette.paper))
    for overlay in scene.overlays:
        _paint_washes(shapes, overlay, palette)
    # Shading draws back from the edge of a highlighted cell, to let the highlight show.
    lit = frozenset().union(*(overlay.focus | overlay.faults for overlay in scene.overlays))
    shapes.fill(puzzle.shaded - lit, palette.shaded)
    shapes.fill(puzzle.shaded & lit, palette.shaded, grid.part(0.13))
    shapes.lines(palette.grid)
    shapes.frame(whole, grid.frame, palette.success if scene.solved else palette.ink)
    _paint_squares(shapes, scene, grid, palette)
    shapes.arrows(puzzle.arrows, palette.ink)
    _paint_dots(shapes, scene, palette)
    for overlay in scene.overlays:
        _paint_pointers(shapes, overlay, palette)
    levels = {cell: level for cell, level in scene.trial_levels.items() if level > 1}
    shapes.labels(levels, palette.trial, palette.paper, top=False)
    if scene.selection:
        box = grid.box(scene.selection[0]).united(grid.box(scene.selection[1])) & whole
        wash = QColor(palette.cursor)
        wash.setAlpha(40)
        painter.fillRect(box, wash)
        shapes.frame(box, grid.part(0.05), palette.cursor)
    if scene.cursor:
        shapes.frame(grid.box(scene.cursor), grid.part(0.07), palette.cursor)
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


def _paint_washes(shapes: Shapes, overlay: Overlay, palette: Palette) -> None:
    count = len(palette.arrow_washes)
    for number, wash in enumerate(palette.arrow_washes):
        shapes.fill(
            (cell for cell, n in overlay.arrow_numbers.items() if n % count == number), wash
        )
    shapes.fill(overlay.open_cells, palette.open_wash)
    shapes.fill(overlay.faults, palette.fault_wash)
    shapes.fill(overlay.focus, palette.focus_wash)


def _tentative(scene: Scene) -> Marks:
    squares = scene.marks.squares.intersection(scene.trial_levels)
    dots = scene.marks.dots.intersection(scene.trial_levels)
    return Marks(
        squares.union(*(overlay.supposed.squares for overlay in scene.overlays)),
        dots.union(*(overlay.supposed.dots for overlay in scene.overlays)),
    )


def _paint_squares(shapes: Shapes, scene: Scene, grid: Grid, palette: Palette) -> None:
    givens, tentative = scene.puzzle.givens, _tentative(scene).squares
    shapes.squares(scene.marks.squares - tentative, palette.player, palette.player_fill, 0.03)
    shapes.squares(tentative, palette.trial, palette.paper, 0.03)
    shapes.hatch(tentative, palette.trial, grid.part(0.16))
    shapes.squares(givens, palette.ink, palette.given_fill, 0.065)
    for overlay in scene.overlays:
        shapes.dashed_squares(overlay.ghosts.squares - givens, palette.solver)
        shapes.hatch(overlay.new_shading, palette.solver, 0)
        shapes.crosses(overlay.faults & (scene.marks.squares | givens), palette.fault)


def _paint_dots(shapes: Shapes, scene: Scene, palette: Palette) -> None:
    tentative, puzzle = _tentative(scene).dots, scene.puzzle
    ghosts = frozenset().union(*(overlay.ghosts.dots for overlay in scene.overlays))
    ghosts -= puzzle.shaded | scene.marks.dots
    # A ring of paper keeps a dot visible on an arrow.
    on_arrows = (scene.marks.dots | tentative | ghosts).intersection(puzzle.arrow_at)
    heads = {arrow[-1] for arrow in puzzle.arrows}
    shapes.discs(on_arrows - heads, 0.115, palette.paper)
    shapes.discs(scene.marks.dots - tentative, 0.08, palette.player, crowded=heads)
    shapes.discs(tentative, 0.08, palette.paper, palette.trial, heads)
    shapes.discs(ghosts, 0.05, palette.solver, crowded=heads)


def _paint_pointers(shapes: Shapes, overlay: Overlay, palette: Palette) -> None:
    shapes.arrows(overlay.faulty_arrows, palette.fault, 0.09)
    shapes.outline(overlay.faults, palette.fault, dashed=False)
    shapes.outline(overlay.focus, palette.trial, dashed=False)
    shapes.outline(overlay.related, palette.related, dashed=True)
    shapes.discs(overlay.ringed, 0.41, None, palette.ring)
    shapes.labels(overlay.sizes, palette.paper, palette.ink, top=True)
    shapes.labels(dict.fromkeys(overlay.added, "+"), palette.paper, palette.success, top=False)
