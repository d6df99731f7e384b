"""What is dropped on the window. It is only ever copied: after a move, the sender deletes it."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QEvent, QMimeData, QObject, Qt
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QWidget

from evolomino_gui.workspace.inputs import Input

WHOLE_PUZZLES = "application/x-evolomino-pack"


def inputs_in(data: QMimeData) -> list[Input]:
    if data.hasFormat(WHOLE_PUZZLES):
        return [bytes(data.data(WHOLE_PUZZLES).data())]
    files: list[Input] = [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]
    addresses = "\n".join(bytes(url.toEncoded().data()).decode() for url in data.urls())
    # A dragged link's text is often only its caption, and its address may be re-encoded.
    texts = [text for text in (data.text(), addresses) if "/" in text] or [data.text()]
    return files or [texts[0]]


class Drops(QObject):
    def __init__(self, window: QWidget, take: Callable[[list[Input]], None]) -> None:
        super().__init__(window)
        self._take = take
        window.setAcceptDrops(True)
        window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QDropEvent):
            return False
        data = event.mimeData()
        offered = event.possibleActions()
        harmless = [
            each for each in (Qt.DropAction.CopyAction, Qt.DropAction.LinkAction) if each & offered
        ]
        if harmless and (data.hasUrls() or data.hasText()):
            event.setDropAction(harmless[0])
            event.accept()
            if event.type() == QEvent.Type.Drop:
                self._take(inputs_in(data))
        else:
            event.ignore()
        return True
