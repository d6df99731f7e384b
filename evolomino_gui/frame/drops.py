"""What is dropped on the window. It is only ever copied: after a move, the sender deletes it."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QBuffer, QEvent, QMimeData, QObject, Qt
from PySide6.QtGui import QDropEvent, QImage, QImageWriter
from PySide6.QtWidgets import QWidget

from evolomino_gui.workspace.inputs import Input, read_input

WHOLE_PUZZLES = "application/x-evolomino-pack"
# A picture's own bytes are best: they keep our data, and a camera's rotation tag.
_PICTURE_FILES = ("image/png", "image/jpeg", "image/webp")

Brought = Input | QImage


def inputs_in(data: QMimeData) -> list[Brought]:
    if data.hasFormat(WHOLE_PUZZLES):
        return [bytes(data.data(WHOLE_PUZZLES).data())]
    files: list[Brought] = [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]
    addresses = "\n".join(bytes(url.toEncoded().data()).decode() for url in data.urls())
    # A dragged link's text is often only its caption, and its address may be re-encoded.
    texts = [text for text in (data.text(), addresses) if "/" in text] or [data.text()]
    if files:
        return files
    picture = _picture_in(data)
    # Browsers add its address to a picture, and office programs add a picture to a link.
    return [picture] if picture and not _holds_puzzle(texts[0]) else [texts[0]]


def as_input(brought: Brought) -> Input:
    """A large image takes a while to encode, so call this in a job."""
    if not isinstance(brought, QImage):
        return brought
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(brought)
    return bytes(buffer.data().data())


def _has_picture(data: QMimeData) -> bool:
    return data.hasImage() or any(map(data.hasFormat, _PICTURE_FILES))


def _picture_in(data: QMimeData) -> bytes | QImage | None:
    for kind in filter(data.hasFormat, _PICTURE_FILES):
        if content := bytes(data.data(kind).data()):
            return content
    image = data.imageData()
    return image if isinstance(image, QImage) and not image.isNull() else None


def _holds_puzzle(text: str) -> bool:
    return bool(read_input(text).reading.pack.entries)


class Drops(QObject):
    def __init__(self, window: QWidget, take: Callable[[list[Brought]], None]) -> None:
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
        if harmless and (data.hasUrls() or data.hasText() or _has_picture(data)):
            event.setDropAction(harmless[0])
            event.accept()
            if event.type() == QEvent.Type.Drop:
                self._take(inputs_in(data))
        else:
            event.ignore()
        return True
