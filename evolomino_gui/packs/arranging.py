"""What can be done with the selected cards: move, rename, copy and remove them."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QMimeData, QPoint, Qt
from PySide6.QtGui import QGuiApplication

from evolomino.entry import Entry, Pack
from evolomino.errors import EvolominoError
from evolomino.formats import Format, write
from evolomino.language import _
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.dialogs.form import Form
from evolomino_gui.frame.drops import WHOLE_PUZZLES
from evolomino_gui.frame.layout import CARD_MENU
from evolomino_gui.frame.notices import Notices
from evolomino_gui.packs.cards import PackCards
from evolomino_gui.workspace.naming import copy_of
from evolomino_gui.workspace.workspace import View, Workspace


class Arranging:
    def __init__(
        self, workspace: Workspace, commands: Commands, cards: PackCards, notices: Notices
    ) -> None:
        self._workspace = workspace
        self._cards = cards
        self._notices = notices
        for name, run in {
            "move_earlier": lambda: self._move_to(cards.rows[0] - 1),
            "move_later": lambda: self._move_to(cards.rows[-1] + 2),
            "rename_card": self._rename,
            "duplicate": self._duplicate,
            "open_copy": lambda: workspace.duplicate(self._selected[0]),
            "copy": self._copy,
            "cut": self._cut,
            "delete": self._remove,
        }.items():
            commands.bind(
                name, run, View.PACK_EDIT, enabled=lambda: cards.selectionModel().hasSelection()
            )
        commands.bind("select_all", cards.selectAll, View.PACK_EDIT)
        cards.dropped.connect(self._move_to)
        cards.delete_pressed.connect(commands["delete"].trigger)
        self._menu = commands.menu_of(CARD_MENU)
        cards.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        cards.customContextMenuRequested.connect(self._show_menu)

    @property
    def _entries(self) -> tuple[Entry, ...]:
        return self._workspace.pack_in_view.entries

    @property
    def _selected(self) -> list[Entry]:
        return [self._entries[row] for row in self._cards.rows]

    @property
    def _others(self) -> list[Entry]:
        rows = set(self._cards.rows)
        return [entry for row, entry in enumerate(self._entries) if row not in rows]

    def _show_menu(self, point: QPoint) -> None:
        if self._cards.can_arrange:
            self._menu.popup(self._cards.viewport().mapToGlobal(point))

    def _move_to(self, gap: int) -> None:
        """Put the selected cards before the card that now has this number, from 0."""
        others = self._others
        selected_before = sum(row < gap for row in self._cards.rows)
        place = max(0, min(gap - selected_before, len(others)))
        self._insert(others, place, self._selected)

    def _duplicate(self) -> None:
        taken = {entry.title for entry in self._entries}
        copies = [copy_of(entry, taken) for entry in self._selected]
        self._insert(self._entries, self._cards.rows[-1] + 1, copies)

    def _rename(self) -> None:
        row = self._cards.rows[0]
        entry = self._entries[row]
        form = Form(self._cards.window(), _("Rename"))
        title = form.title(_("Title"), entry.title)
        author = form.title(_("Author"), entry.author)
        if form.confirmed():
            renamed = replace(entry, title=title.text(), author=author.text())
            self._insert(self._entries[:row] + self._entries[row + 1 :], row, [renamed])

    def _copy(self) -> bool:
        """As text they are links, which spoil nothing. Another pack gets them whole."""
        pack = Pack(tuple(self._selected))
        data = QMimeData()
        try:
            data.setData(WHOLE_PUZZLES, write(pack, Format.EVOPACK).encode())
        except EvolominoError as error:
            self._notices.error(str(error))
            return False
        data.setText(write(pack, Format.LINK))
        QGuiApplication.clipboard().setMimeData(data)
        return True

    def _cut(self) -> None:
        if self._copy():
            self._remove()

    def _remove(self) -> None:
        self._insert(self._others, self._cards.rows[0], [])

    def _insert(self, entries: Sequence[Entry], place: int, new: Sequence[Entry]) -> None:
        if document := self._workspace.current:
            pack = replace(document.content, entries=(*entries[:place], *new, *entries[place:]))
            try:
                self._workspace.arrange(document, pack, place)
            except EvolominoError as error:
                self._notices.error(str(error))
            else:
                self._cards.select_rows(range(place, place + len(new)))
