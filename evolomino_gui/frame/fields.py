"""Labelled text fields that mirror a value held elsewhere."""

from collections.abc import Callable, Mapping
from typing import TypeVar

from PySide6.QtCore import QEvent, QObject, QSignalBlocker, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFormLayout, QLineEdit, QPlainTextEdit, QWidget

from evolomino.entry import LONGEST_TITLE
from evolomino_gui.frame.widgets import refuse_drops

Key = TypeVar("Key", bound=str)

# With Ctrl these are Share and Duplicate. On Linux, Qt's fields would take them as End and Delete.
_COMMAND_KEYS = (Qt.Key.Key_E, Qt.Key.Key_D)


class TitleField(QLineEdit):
    """For a title or an author."""

    def __init__(self, text: str = "") -> None:
        super().__init__()
        self.hold(text)

    def hold(self, text: str) -> None:
        """One that came in a file is not cut, even if it is past the limit."""
        # Qt counts in UTF-16, where a character may take two places.
        places = len(text.encode("utf-16-le", "replace")) // 2
        self.setMaxLength(max(LONGEST_TITLE, places))
        self.setText(text)


class TextFields(QWidget):
    def __init__(self, labels: Mapping[Key, str], edited: Callable[[Key, str], None]) -> None:
        """The keys name the value's attributes: titles and authors, and last a longer text."""
        super().__init__()
        *short_keys, long_key = labels
        lines = {key: TitleField() for key in short_keys}
        self._long_key = str(long_key)
        self._lines = {str(key): line for key, line in lines.items()}
        self._long = QPlainTextEdit(tabChangesFocus=True)
        self._long.setFixedHeight(self.fontMetrics().height() * 2 + 14)
        self._long.textChanged.connect(lambda: edited(long_key, self._long.toPlainText()))
        form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        for key, field in (*lines.items(), (long_key, self._long)):
            field.setObjectName(key)
            field.setAccessibleName(labels[key])
            field.installEventFilter(self)
            form.addRow(labels[key], field)
        refuse_drops(self)
        for key, line in lines.items():
            line.textEdited.connect(lambda text, key=key: edited(key, text))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        return (
            isinstance(event, QKeyEvent)
            and event.type() == QEvent.Type.ShortcutOverride
            and event.modifiers() == Qt.KeyboardModifier.ControlModifier
            and event.key() in _COMMAND_KEYS
        )

    def mirror(self, value: object) -> None:
        for key, line in self._lines.items():
            if line.text() != getattr(value, key):
                line.hold(getattr(value, key))
        if self._long.toPlainText() != getattr(value, self._long_key):
            with QSignalBlocker(self._long):
                self._long.setPlainText(getattr(value, self._long_key))
