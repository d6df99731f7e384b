"""The tabs that were closed, kept whole until the window closes, so that they can come back."""

from collections import deque
from collections.abc import Sequence
from typing import NamedTuple

from evolomino_gui.workspace.document import Document

# Each holds its whole history in memory. This is more than anyone closes by mistake.
MOST_KEPT = 20


class ClosedTab(NamedTuple):
    document: Document
    place: int
    """Its index among the tabs."""


class ClosedTabs:
    def __init__(self) -> None:
        self._tabs = deque[ClosedTab](maxlen=MOST_KEPT)

    @property
    def documents(self) -> list[Document]:
        return [tab.document for tab in self._tabs]

    def keep(self, document: Document, place: int) -> None:
        self._tabs.append(ClosedTab(document, place))

    def take_last(self, still_open: Sequence[Document]) -> ClosedTab:
        """It comes back unsaved if its file has changed since, or is now another tab's."""
        tab = self._tabs.pop()
        if file := tab.document.file:
            is_taken = any(
                each.saved and each.file and each.file.is_at(file.path) for each in still_open
            )
            if is_taken or not file.is_intact():
                tab.document.mark_unsaved()
        return tab
