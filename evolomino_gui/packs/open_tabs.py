"""The dialog that picks which of the open tabs go into a pack."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from evolomino.entry import Entry
from evolomino.language import _
from evolomino_gui.frame.dialogs.form import Form
from evolomino_gui.workspace.captions import joined, puzzle_count, size_of
from evolomino_gui.workspace.document import Document


def ask_tabs(parent: QWidget, tabs: Sequence[Document], pack: Document) -> list[Entry]:
    """The puzzles of the ticked tabs, in the order of the tabs."""
    form = Form(parent, _("Add Open Tabs"))
    form.remark(_('Tick the tabs to copy into "{title}".').format(title=pack.title))
    listed = form.add(_("Tabs to add"), QListWidget(), labelled=False)
    held = {entry.puzzle for entry in pack.work.entries}
    for tab in tabs:
        is_held = all(entry.puzzle in held for entry in tab.work.entries)
        listed.addItem(_item_for(tab, is_held=is_held))
    listed.setCurrentRow(0)
    if not form.confirmed():
        return []
    ticked = (
        tab
        for row, tab in enumerate(tabs)
        if listed.item(row).checkState() == Qt.CheckState.Checked
    )
    return [entry for tab in ticked for entry in tab.work.entries]


def _item_for(tab: Document, *, is_held: bool) -> QListWidgetItem:
    """Another pack, or the library's puzzle, is more likely just open than wanted."""
    size = puzzle_count(len(tab.work.entries)) if tab.is_pack else size_of(tab.entry)
    is_unsure = bool(tab.tracing and tab.tracing.needs_checking)
    remarks = _("already in the pack") if is_held else "", _("may be misread") if is_unsure else ""
    item = QListWidgetItem(joined(tab.title, size, *remarks))
    is_only_played = tab.from_library and not tab.is_draft
    if is_held or tab.is_pack or is_only_played or is_unsure:
        item.setCheckState(Qt.CheckState.Unchecked)
    else:
        item.setCheckState(Qt.CheckState.Checked)
    return item
