"""The dialog that asks where the grid is in a picture, and how many cells it has."""

from PySide6.QtGui import QImage
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QLabel,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from evolomino.language import _
from evolomino.puzzle import MAX_SIDE, Puzzle
from evolomino.scanning import Outline
from evolomino_gui.frame.dialogs.prompts import run
from evolomino_gui.frame.widgets import Remark, Tone, refuse_drops, set_tone
from evolomino_gui.setting.tracing.outline_editor import OutlineEditor

# The picture should be as large as can be, in a dialog that is still seen to be one.
_SHARE_OF_WINDOW = 0.9
# Where the corners start if no grid was found: well inside the picture, and far apart.
_FIRST_CORNERS = ((0.2, 0.2), (0.8, 0.2), (0.8, 0.8), (0.2, 0.8))


def ask_outline(
    parent: QWidget, picture: QImage, last: Outline | None, board: Puzzle
) -> Outline | None:
    dialog = _CornersDialog(
        parent, picture, last or Outline(_FIRST_CORNERS, board.rows, board.columns)
    )
    return dialog.editor.outline if run(dialog) else None


class _CornersDialog(QDialog):
    def __init__(self, parent: QWidget, picture: QImage, outline: Outline) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("Set Corners"))
        self.resize(parent.size() * _SHARE_OF_WINDOW)
        self.editor = OutlineEditor(picture, outline)
        self._advice = Remark(lines=2)
        self._foot = QHBoxLayout()
        column = QVBoxLayout(self)
        column.addWidget(self._advice)
        column.addWidget(self.editor, 1)
        column.addLayout(self._foot)
        self._width = self._add_number(_("Width"), outline.columns)
        self._height = self._add_number(_("Height"), outline.rows)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, self)
        self._read = buttons.addButton(_("Read Again"), QDialogButtonBox.ButtonRole.AcceptRole)
        self._read.setDefault(True)
        self._foot.addWidget(buttons, 1)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self._width.valueChanged.connect(self._follow)
        self._height.valueChanged.connect(self._follow)
        self.editor.changed.connect(self._follow)
        self.editor.handles[0].setFocus()
        refuse_drops(self)
        self._follow()

    def _add_number(self, name: str, value: int) -> QSpinBox:
        field = QSpinBox(minimum=1, maximum=MAX_SIDE, value=value)
        field.setAccessibleName(name)
        self._foot.addWidget(QLabel(name))
        self._foot.addWidget(field)
        return field

    def _follow(self) -> None:
        self.editor.set_size(self._height.value(), self._width.value())
        is_usable = self.editor.is_convex
        self._read.setEnabled(is_usable)
        set_tone(self._advice, Tone.INFO if is_usable else Tone.BAD)
        if is_usable:
            text = _(
                "Drag each corner onto a corner of the puzzle's frame. Then set the width and "
                "height in cells, until the lines match. Tab chooses a corner, and the arrow keys "
                "move it, faster with Shift."
            )
        else:
            text = _("The four corners do not enclose a board. Put one on each corner of the grid.")
        self._advice.say(text)
