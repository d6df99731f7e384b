"""Exporting the pack: verify each puzzle, warn of any that is not unique, and write the file."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QCheckBox

from evolomino.entry import Pack
from evolomino.formats import Format, write, write_atomically
from evolomino.language import _
from evolomino.publish.verifying import Publication, publish
from evolomino_gui.frame.commands import Menu, Place, Section
from evolomino_gui.frame.dialogs.prompts import Progress, choose_target, with_progress
from evolomino_gui.frame.files import file_name_for
from evolomino_gui.frame.jobs import Job
from evolomino_gui.frame.recent import RecentFiles
from evolomino_gui.frame.widgets import Card, Paragraph, command_buttons
from evolomino_gui.packs.pack_page import PackEditor
from evolomino_gui.shell import Shell


class PackExport:
    def __init__(self, shell: Shell, editor: PackEditor, recent: RecentFiles) -> None:
        self._shell, self._editor, self._recent = shell, editor, recent
        self._lane = shell.jobs.lane()
        shell.commands.add(
            Section(Menu.PACK, 3, Place.PACK),
            "export_pack",
            _("E&xport Pack…"),
            self._export,
            "Ctrl+S",
            enabled=lambda: editor.pack.entries,
        )
        self._with_solutions = QCheckBox(_("Include the solutions"))
        remark = Paragraph(
            _("Each puzzle is verified first. Your own progress is left out."), muted=True
        )
        buttons = command_buttons(shell.commands["export_pack"], shell.commands["export_pdf"])
        shell.side.add(Card(_("Export"), remark, self._with_solutions, buttons), Place.PACK, rank=2)

    def _export(self) -> None:
        shell, pack = self._shell, self._editor.pack
        path = choose_target(
            shell.window,
            shell.settings,
            file_name_for(pack.title),
            {"evopack": _("Evolomino pack")},
        )
        if path is None:
            return
        with_solutions, limit = self._with_solutions.isChecked(), shell.time_limit(limited=True)

        def work(job: Job, report: Progress) -> Publication:
            publication = publish(
                pack,
                with_solutions=with_solutions,
                time_limit=limit,
                cancel=job.cancel,
                progress=report,
            )
            write_atomically(path, write(publication.pack, Format.EVOPACK).encode())
            return publication

        done = partial(self._exported, pack, path)
        with_progress(
            shell.window, self._lane, _("Verifying each puzzle…"), work, done, shell.notices.error
        )

    def _exported(self, pack: Pack, path: Path, publication: Publication) -> None:
        self._editor.mark_exported(pack)
        self._recent.add(path)
        if publication.warnings:
            self._shell.notices.warning(
                _("{name} is written, but:").format(name=path.name), *publication.warnings
            )
        else:
            self._shell.notices.done(
                _("Exported"), _("Every puzzle in {name} is unique.").format(name=path.name)
            )
