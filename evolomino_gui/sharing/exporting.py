"""Images, booklets, printing, and files for other programs."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSize
from PySide6.QtGui import QGuiApplication
from PySide6.QtPrintSupport import QPrinter, QPrintPreviewDialog
from PySide6.QtWidgets import QCheckBox, QWidget

from evolomino.budget import Budget
from evolomino.entry import Pack
from evolomino.errors import EvolominoError
from evolomino.formats import Format, loss_warning, write, write_atomically, write_link
from evolomino.language import _
from evolomino.publish.layout import Layout, Showing
from evolomino.publish.verifying import Publication, publish
from evolomino.puzzle import NO_MARKS
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.dialogs.prompts import Progress, choose_target, run, with_progress
from evolomino_gui.frame.files import file_name_for
from evolomino_gui.frame.jobs import Job, Lane
from evolomino_gui.frame.notices import Notices
from evolomino_gui.frame.own_files import OwnFiles
from evolomino_gui.frame.settings import RECENT_FILES, PathList, Settings
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.frame.widgets import (
    Card,
    CommandButtons,
    Paragraph,
)
from evolomino_gui.sharing.booklet import page_layout, paint_booklet, pdf_of
from evolomino_gui.sharing.dialogs import ask_booklet, ask_image, ask_text_format
from evolomino_gui.sharing.images import image_of, png_of, svg_of
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.workspace import View, Workspace

Preparation = Callable[[Job, Progress], Publication]

# Qt draws a preview's pages on the GUI thread, all at once.
_MOST_PRINTED = 200


class Exporting:
    def __init__(
        self,
        window: QWidget,
        workspace: Workspace,
        commands: Commands,
        side: SidePanel,
        notices: Notices,
        settings: Settings,
        lane: Lane,
    ) -> None:
        self._window, self._workspace, self._sheet = window, workspace, workspace.sheet
        self._notices, self._settings, self._lane = notices, settings, lane
        self._image_layout = Layout()
        commands.bind("copy_link", self._copy_link, View.BOARD)
        commands.bind("copy_image", self._copy_image, View.BOARD)
        commands.bind("export_image", self._export_image, View.BOARD)
        commands.bind("export_text", self._export_text, View.BOARD)
        for name, export, views in (
            ("export_pack", self._export_pack, View.PACK_EDIT | View.BOARD),
            ("export_pdf", self._export_pdf, View.ANY),
            ("print", self._print, View.ANY),
        ):
            commands.bind(name, export, views, enabled=partial(self._can_export, name))
        self._with_solutions = QCheckBox(_("Include the solutions"))
        remark = _(
            "Save keeps your working copy. Export verifies each puzzle, and leaves out what "
            "you drew."
        )
        buttons = CommandButtons(commands["export_pack"], commands["export_pdf"])
        side.add(
            "pack_sharing",
            Card(_("Export"), Paragraph(remark, muted=True), self._with_solutions, buttons),
        )

    def _can_export(self, name: str) -> bool:
        document = self._workspace.current
        needs_pack = name == "export_pack" and not (document and document.is_pack)
        return bool(self._workspace.pack_in_view.entries) and not needs_pack

    def _subject(self) -> Pack:
        """The pack in view, or else the puzzle on the board with the marks that are on screen."""
        sheet = self._sheet
        sheet.settle()
        if sheet.is_blank:
            return self._workspace.pack_in_view
        return Pack((replace(sheet.entry, marks=sheet.marks_in_view, seconds=0.0),))

    def _copy_link(self) -> None:
        QGuiApplication.clipboard().setText(write_link(self._sheet.puzzle))
        self._notices.done(
            _("Link copied"), _("It opens on puzz.link, with the clues and arrows only.")
        )

    def _copy_image(self) -> None:
        showing = Showing.POSITION if self._sheet.mode == Mode.PLAY else Showing.PUZZLE
        layout = Layout(showing, min(self._image_layout.pixels, 2000))
        QGuiApplication.clipboard().setImage(image_of(self._subject().entries[0], layout))
        self._notices.done(_("Image copied"))

    def _export_image(self) -> None:
        if (chosen := ask_image(self._window, self._image_layout)) is None:
            return
        suffix, layout = chosen
        self._image_layout, draw = layout, svg_of if suffix == "svg" else png_of
        prepare = self._verifying if layout.showing == Showing.SOLUTION else _as_it_is
        self._export(
            suffix, prepare(self._subject()), lambda pack, _report: draw(pack.entries[0], layout)
        )

    def _export_pdf(self) -> None:
        subject = self._subject()
        if layout := ask_booklet(self._window, _("Export PDF"), len(subject.entries)):
            self._export(
                "pdf", self._verifying(subject), lambda pack, report: pdf_of(pack, layout, report)
            )

    def _export_text(self) -> None:
        if kind := ask_text_format(self._window):
            subject = self._subject()
            if self._sheet.document.is_draft or self._sheet.mode == Mode.EDIT:
                # A setter's marks would open as the other person's.
                subject = Pack((replace(subject.entries[0], marks=NO_MARKS),))
            prepare = _as_it_is(subject, loss_warning(subject, kind))
            self._export("txt", prepare, lambda pack, _report: write(pack, kind).encode())

    def _export_pack(self) -> None:
        self._sheet.settle()
        if document := self._workspace.current:
            prepare = self._verifying(
                document.content, with_solutions=self._with_solutions.isChecked()
            )
            self._export(
                Format.EVOPACK, prepare, lambda pack, _report: write(pack, Format.EVOPACK).encode()
            )

    def _export(
        self, suffix: str, prepare: Preparation, render: Callable[[Pack, Progress], bytes]
    ) -> None:
        path = choose_target(
            self._window, self._settings, self._file_name(suffix), suffix, suffix.upper()
        )
        if path is None:
            return

        def work(job: Job, report: Progress) -> tuple[str, ...]:
            budget = Budget(cancel=job.cancel)

            def go_on(share: float) -> None:
                budget.check()
                report(share)

            publication = prepare(job, report)
            content = render(publication.pack, go_on)
            go_on(1)
            write_atomically(path, content)
            return publication.warnings

        done = partial(self._exported, path, suffix)
        with_progress(self._window, self._lane, _("Exporting…"), work, done, self._notices.error)

    def _file_name(self, suffix: str) -> str:
        document = self._workspace.current
        if document is None:
            return file_name_for(self._workspace.library.selected.name)
        if suffix == Format.EVOPACK:
            # Under the working copy's own name, it would replace that.
            return file_name_for(_("{title} (to share)").format(title=document.title[:40]))
        return file_name_for(
            document.title if document.at_cards else document.entry.title or document.title
        )

    def _verifying(self, subject: Pack, *, with_solutions: bool = True) -> Preparation:
        limit = self._settings.time_limit()
        return lambda job, report: publish(
            subject,
            with_solutions=with_solutions,
            time_limit=limit,
            cancel=job.cancel,
            progress=report,
        )

    def _exported(self, path: Path, suffix: str, warnings: tuple[str, ...]) -> None:
        OwnFiles(self._settings).remove(path)
        self._workspace.note_overwritten(path)
        text = path.name
        if suffix == Format.EVOPACK:
            PathList(self._settings, RECENT_FILES).add(path)
            text = _("Every puzzle in {name} is unique.").format(name=path.name)
        if warnings:
            self._notices.warning(_("{name} is written, but:").format(name=path.name), *warnings)
        else:
            self._notices.done(_("Exported"), text)

    def _print(self) -> None:
        subject = self._subject()
        count = len(subject.entries)
        if count > _MOST_PRINTED:
            message = _(
                "Up to {limit} puzzles can be printed from here. Export a PDF, and print that."
            )
            self._notices.error(message.format(limit=_MOST_PRINTED))
        elif layout := ask_booklet(self._window, _("Print"), count):
            preview = partial(self._preview, layout)
            with_progress(
                self._window,
                self._lane,
                _("Verifying each puzzle…"),
                self._verifying(subject),
                preview,
                self._notices.error,
            )

    def _preview(self, layout: Layout, publication: Publication) -> None:
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setPageLayout(page_layout(layout.paper))

        def paint(device: QPrinter) -> None:
            try:
                paint_booklet(device, publication.pack, layout)
            except EvolominoError as error:
                self._notices.error(str(error))

        if publication.warnings:
            self._notices.warning(*publication.warnings)
        dialog = QPrintPreviewDialog(printer, self._window)
        dialog.paintRequested.connect(paint)
        dialog.resize(self._window.size().boundedTo(QSize(900, 680)))
        run(dialog)


def _as_it_is(subject: Pack, warning: str = "") -> Preparation:
    return lambda _job, _report: Publication(subject, (warning,) if warning else ())
