"""The pack editor: gather puzzles, and order and name them."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from evolomino.entry import Entry, Pack
from evolomino.errors import EvolominoError
from evolomino.formats.limits import check_puzzle_count
from evolomino.language import _, ngettext
from evolomino_gui.board.scene import Scene
from evolomino_gui.frame.board_page import title_of
from evolomino_gui.frame.commands import Menu, Place, Section
from evolomino_gui.frame.dialogs.boards import ask_links
from evolomino_gui.frame.dialogs.form import Form
from evolomino_gui.frame.dialogs.prompts import Reply, ask, choose_files
from evolomino_gui.frame.fields import TextFields
from evolomino_gui.frame.files import Files
from evolomino_gui.frame.opening import Opening
from evolomino_gui.frame.thumbnails import Shelf
from evolomino_gui.frame.widgets import Card, Paragraph, command_buttons
from evolomino_gui.playing.library_page import Library
from evolomino_gui.setting.generating import Generating
from evolomino_gui.sharing.images import one_line
from evolomino_gui.shell import Shell
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.history import History


class PackEditor:
    def __init__(
        self, shell: Shell, files: Files, library: Library, opening: Opening, generating: Generating
    ) -> None:
        self.history = History(Pack())
        self._exported = Pack()
        self._shell, self._files, self._library = shell, files, library
        self._opening, self._generating = opening, generating
        self.shelf = Shelf(
            _("Pack editor"),
            lambda entry: (Scene(entry.puzzle), one_line(entry.author)),
            lambda: shell.board.colours,
        )
        self.shelf.chosen.connect(lambda row: files.open_entry(self.pack.entries[row], Mode.EDIT))
        shell.pages.addWidget(self.shelf)
        opening.add_to_pack = lambda reading: self._add(reading.pack.entries)
        self._add_commands()
        self._add_cards()
        self._changed()

    @property
    def pack(self) -> Pack:
        return self.history.current

    @property
    def unsaved(self) -> bool:
        return self.pack != self._exported and self.pack != Pack()

    def restore(self, pack: Pack) -> None:
        """Undo must not lead from a recovered pack to an empty one that needs no saving."""
        self.history = History(pack)
        self._changed()
        self._show()

    def mark_exported(self, pack: Pack) -> None:
        self._exported = pack
        self._changed()

    def may_discard(self) -> bool:
        if not self.unsaved:
            return True
        question = _("The pack in the editor has changes that are not exported.")
        reply = ask(self._shell.window, question, _("Show It"), _("Discard"))
        if reply == Reply.YES:
            self._show()
        return reply == Reply.NO

    def undo(self) -> None:
        self.history.undo()
        self._changed()

    def redo(self) -> None:
        self.history.redo()
        self._changed()

    def _add_commands(self) -> None:
        shell, add = self._shell, self._shell.commands.add
        add(
            Section(Menu.VIEW, 0),
            "pack_editor",
            _("Pac&k Editor"),
            self._show,
            "Shift+F3",
            icon="pack",
            toolbar=24,
            labelled=True,
            checked=partial(shell.is_at, Place.PACK),
        )
        add(Section(Menu.PACK, 0), "new_pack", _("&New Pack"), partial(self._start_from, Pack()))
        add(
            Section(Menu.PACK, 0, Place.LIBRARY),
            "edit_pack",
            _("&Edit This Pack"),
            lambda: self._start_from(self._library.volume.pack),
        )
        adding = Section(Menu.PACK, 1)
        add(adding, "add_open", _("Add &Open Puzzle"), self._add_open, "Ctrl+Shift+P")
        add(adding, "add_files", _("Add &Files…"), self._add_files)
        add(adding, "add_links", _("Add &Links…"), self._add_links)
        add(adding, "add_random", _("Add Ran&dom…"), self._add_random)
        arranging = Section(Menu.PACK, 2, Place.PACK)
        for name, text, run, key in (
            ("move_earlier", _("Move Earlier"), partial(self._move, -1), "Ctrl+Left"),
            ("move_later", _("Move Later"), partial(self._move, 1), "Ctrl+Right"),
            ("replace_entry", _("Replace &with Open Puzzle"), self._replace, "Ctrl+Shift+R"),
            ("rename_entry", _("&Rename…"), self._rename, "Ctrl+Return"),
            ("remove_entry", _("Re&move"), self._remove, "Del"),
        ):
            add(arranging, name, text, run, key, enabled=lambda: self.pack.entries)

    def _add_cards(self) -> None:
        shell, commands = self._shell, self._shell.commands
        self._fields = TextFields(
            {"title": _("Title"), "author": _("Author"), "description": _("Description")},
            self._describe,
        )
        self._count = Paragraph(muted=True)
        names = (
            "add_open",
            "add_files",
            "add_links",
            "add_random",
            "move_earlier",
            "move_later",
            "rename_entry",
            "remove_entry",
            "replace_entry",
        )
        shell.side.add(Card(_("Pack"), self._fields), Place.PACK, rank=0)
        shell.side.add(
            Card(_("Puzzles"), self._count, command_buttons(*(commands[name] for name in names))),
            Place.PACK,
            rank=1,
        )
        self._library.card.body.addWidget(
            command_buttons(commands["play_selected"], commands["edit_pack"])
        )

    def _show(self) -> None:
        self._shell.show_page(Place.PACK, self.shelf)

    def _start_from(self, pack: Pack) -> None:
        if pack == self.pack or self.may_discard():
            self._exported = pack
            self._record(pack)
            self._show()

    def _add_open(self) -> None:
        self._add([self._shell.document.now.design])
        self._show()

    def _add_files(self) -> None:
        self._show()
        if paths := choose_files(self._shell.window, self._shell.settings, several=True):
            self._opening.bring(paths)

    def _add_links(self) -> None:
        self._show()
        if text := ask_links(self._shell.window):
            self._opening.bring([text])

    def _add_random(self) -> None:
        self._show()
        self._generating.ask_for_batch(lambda entry: self._add([entry]))

    def _add(self, entries: Sequence[Entry]) -> None:
        combined = (*self.pack.entries, *entries)
        try:
            check_puzzle_count(len(combined))
        except EvolominoError as error:
            self._shell.notices.error(str(error))
        else:
            self._set_entries(combined, len(combined) - 1)

    def _move(self, by: int) -> None:
        row, entries = self.shelf.row or 0, list(self.pack.entries)
        target = max(0, min(row + by, len(entries) - 1))
        entries.insert(target, entries.pop(row))
        self._set_entries(entries, target)

    def _rename(self) -> None:
        row, entries = self.shelf.row or 0, list(self.pack.entries)
        form = Form(self._shell.window, _("Rename"))
        title, author = (
            form.text(_("Title"), entries[row].title),
            form.text(_("Author"), entries[row].author),
        )
        if form.confirmed():
            entries[row] = replace(entries[row], title=title.text(), author=author.text())
            self._set_entries(entries, row)

    def _replace(self) -> None:
        row, entries = self.shelf.row or 0, list(self.pack.entries)
        message = _('Puzzle {number}, "{title}", is replaced. Undo brings it back.')
        self._shell.notices.done(
            _("Replaced"), message.format(number=row + 1, title=title_of(entries[row]))
        )
        entries[row] = self._shell.document.now.design
        self._set_entries(entries, row)
        self._files.mark_kept()

    def _remove(self) -> None:
        row = self.shelf.row or 0
        self._set_entries(self.pack.entries[:row] + self.pack.entries[row + 1 :], row)

    def _describe(self, key: str, text: str) -> None:
        changes: dict[str, Any] = {key: text}
        self._record(replace(self.pack, **changes), topic=key)

    def _set_entries(self, entries: Sequence[Entry], row: int) -> None:
        self._record(replace(self.pack, entries=tuple(entries)))
        self.shelf.stock(self.pack.entries, row)

    def _record(self, pack: Pack, topic: object = None) -> None:
        self.history.record(pack, topic)
        self._changed()

    def _changed(self) -> None:
        count = len(self.pack.entries)
        text = ngettext("{count} puzzle", "{count} puzzles", count).format(count=count)
        self._count.say(
            text if count else _("None yet. You can also drop files here, or paste links.")
        )
        self._fields.mirror(self.pack)
        self.shelf.stock(self.pack.entries, self.shelf.row or 0)
        self._shell.work_changed.emit()
