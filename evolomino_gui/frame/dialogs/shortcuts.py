"""The list of keys and gestures."""

from collections.abc import Mapping

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem, QWidget

from evolomino.language import _
from evolomino_gui.frame.commands import plain_title
from evolomino_gui.frame.dialogs.form import Form
from evolomino_gui.frame.macos import own_words

_WIDTH = 560
_HEIGHT = 460
# Over a low window the list is shorter, so that the title and the Close button still fit.
_ROOM_AROUND_LIST = 120


def show_shortcuts(parent: QWidget, actions: Mapping[str, list[QAction]]) -> None:
    groups = {
        _("On the board"): [
            (_("Move the cursor"), _("Arrow keys")),
            (_("Square, or given"), _("Left click, Space or Z")),
            (_("Dot, or shading"), _("Right click, Shift+click, long press or X")),
            (_("Draw an arrow, paint, or select"), _("Drag, or Shift+arrow keys")),
            (_("Draw your own solution, with any tool"), _("Ctrl+click or Ctrl+drag")),
            (
                _("Slide a copy of a block, and draw it"),
                _("Ctrl+drag in Play, or G and then Space"),
            ),
            (_("Empty the cell or the selection"), _("Delete")),
            (_("Move the selection"), _("Drag, or Ctrl+arrow keys")),
            (_("Zoom"), _("Ctrl+wheel, or pinch")),
            (_("Pan"), _("Drag with the middle button or two fingers")),
        ]
    }
    for menu, listed in actions.items():
        groups[plain_title(menu)] = [
            (action.iconText(), action.shortcut().toString(QKeySequence.SequenceFormat.NativeText))
            for action in listed
            if not action.shortcut().isEmpty()
        ]
    tree = QTreeWidget()
    tree.setHeaderLabels([_("Action"), _("Keys")])
    for title, rows in groups.items():
        QTreeWidgetItem(tree, [title]).addChildren(
            [QTreeWidgetItem([what, own_words(keys)]) for what, keys in rows]
        )
    tree.expandAll()
    tree.resizeColumnToContents(0)
    tree.setMinimumSize(_WIDTH, min(_HEIGHT, parent.height() - _ROOM_AROUND_LIST))
    form = Form(parent, _("Keyboard Shortcuts"), cancellable=False)
    form.add(_("Keyboard Shortcuts"), tree, labelled=False)
    form.confirmed()
