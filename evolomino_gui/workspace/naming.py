"""Names that tell new tabs and copies apart."""

from collections.abc import Collection
from dataclasses import replace
from itertools import count
from typing import TypeVar

from evolomino.entry import Entry, Pack
from evolomino.language import _
from evolomino_gui.workspace.captions import one_line
from evolomino_gui.workspace.document import Document

Titled = TypeVar("Titled", Entry, Pack)


def name_apart(document: Document, taken: Collection[str]) -> None:
    """Number a tab whose name is taken, as in "Untitled 2". A title or a file is the user's own."""
    if document.own_title or document.file or document.title not in taken:
        return
    # A tab from another window may have a number already.
    is_untitled = document.title.startswith(document.untitled)
    stem = document.untitled if is_untitled else document.title
    names = (f"{stem} {number}" for number in count(2))
    document.rename(next(name for name in names if name not in taken))


def copy_of(original: Titled, taken: Collection[str] = ()) -> Titled:
    if not original.title:
        return original
    title = _("{title} (copy)").format(title=original.title)
    # A very long title is cut where it is shown, so no number may ever set it apart.
    for number in range(2, len(taken) + 2):
        if one_line(title) not in taken:
            break
        title = _("{title} (copy {number})").format(title=original.title, number=number)
    return replace(original, title=title)
