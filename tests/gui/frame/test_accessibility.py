"""Names for screen readers, and labels that show the user's text as it is."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QLabel,
    QWidget,
)

from tests.boards import EXAMPLE


def test_widgets_have_names_and_labels_hold_plain_text(user):
    user.open(EXAMPLE, title="<b>x", notes="<b>x")
    for key in ("F2", "Shift+F2", "F3", "Ctrl+Shift+N"):
        user.keys(key)
        for widget in filter(QWidget.isVisible, user.window.findChildren(QWidget)):
            if widget.focusPolicy() & Qt.FocusPolicy.TabFocus and not widget.focusProxy():
                assert widget.accessibleName() or (
                    isinstance(widget, QAbstractButton) and widget.text()
                ), widget
            if isinstance(widget, QLabel) and "<b>" in widget.text():
                assert widget.textFormat() == Qt.TextFormat.PlainText
