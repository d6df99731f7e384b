"""The dialog that resizes a board, and shows the result first."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from evolomino import edits
from evolomino.errors import EvolominoError
from evolomino.language import _
from evolomino.puzzle import MAX_SIDE
from evolomino_gui.board.palette import Palette
from evolomino_gui.board.scene import Overlay, Scene
from evolomino_gui.frame.dialogs.form import Form
from evolomino_gui.frame.picture import Picture
from evolomino_gui.frame.widgets import Paragraph
from evolomino_gui.workspace.drawing import Drawing

# In pixels. A taller preview shows a large board better, and needs a taller screen.
_PREVIEW_HEIGHT = 240


def ask_resize(
    parent: QWidget, drawing: Drawing, colours: Callable[[], Palette]
) -> edits.Reshape | None:
    puzzle = drawing.puzzle
    form = Form(parent, _("Resize Board"))
    form.remark(_("Rows or columns to add on each side. A negative number removes them."))
    sides = {
        "top": (_("Top"), puzzle.rows),
        "bottom": (_("Bottom"), puzzle.rows),
        "left": (_("Left"), puzzle.columns),
        "right": (_("Right"), puzzle.columns),
    }
    fields = {
        side: form.number(text, 0, 1 - length, MAX_SIDE - 1)
        for side, (text, length) in sides.items()
    }
    picture = form.add(
        _("Result"), Picture(Scene(puzzle), "", colours, _PREVIEW_HEIGHT), labelled=False
    )
    outcome = form.add("", Paragraph(), labelled=False)

    def chosen() -> edits.Reshape:
        return edits.resize(puzzle, **{side: field.value() for side, field in fields.items()})

    def show() -> None:
        try:
            result = drawing.reshaped(chosen())
        except EvolominoError as error:
            outcome.setText(str(error))
            return
        board = result.puzzle
        added = frozenset(board.cells()) - chosen().cells(puzzle.cells())
        picture.scene = Scene(board, result.solution, overlays=(Overlay(open_cells=added),))
        picture.update()
        is_cut = len(board.clues) + len(board.arrow_at) < len(puzzle.clues) + len(puzzle.arrow_at)
        text = (
            _("{width}×{height}. This size cuts off some clues or arrows.")
            if is_cut
            else "{width}×{height}"
        )
        outcome.setText(text.format(width=board.columns, height=board.rows))

    for field in fields.values():
        field.valueChanged.connect(show)
    show()
    return chosen() if form.confirmed() else None
