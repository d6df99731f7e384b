"""Images, booklets, printing, and files for other programs."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtGui import QGuiApplication, QKeySequence
from PySide6.QtPrintSupport import QPrinter, QPrintPreviewDialog

from evolomino.budget import Budget
from evolomino.entry import Pack
from evolomino.errors import EvolominoError
from evolomino.formats import loss_warning, write, write_atomically
from evolomino.language import _
from evolomino.publish.layout import Layout, Showing
from evolomino.publish.verifying import Publication, publish
from evolomino_gui.frame.commands import Menu, Place, Section
from evolomino_gui.frame.dialogs.prompts import Progress, choose_target, run, with_progress
from evolomino_gui.frame.files import file_name_for
from evolomino_gui.frame.jobs import Job
from evolomino_gui.packs.pack_page import PackEditor
from evolomino_gui.playing.library_page import Library
from evolomino_gui.sharing.booklet import page_layout, paint_booklet, pdf_of
from evolomino_gui.sharing.dialogs import ask_booklet, ask_image, ask_text_format
from evolomino_gui.sharing.images import image_of, png_of, svg_of
from evolomino_gui.shell import Shell

# Qt draws a preview's pages on the GUI thread, all at once.
_MOST_PRINTED = 200


class Exporting:
    def __init__(self, shell: Shell, library: Library, pack_editor: PackEditor) -> None:
        self._shell, self._library, self._pack_editor = shell, library, pack_editor
        self._lane = shell.jobs.lane()
        self._image_layout = Layout()
        add, board = shell.commands.add, Section(Menu.FILE, 4, Place.BOARD)
        add(board, "export_image", _("Export &Image…"), self._export_image, "Ctrl+E")
        add(board, "export_text", _("Export for Other Pro&grams…"), self._export_text)
        add(
            Section(Menu.EDIT, 3, Place.BOARD),
            "copy_image",
            _("Copy &Image"),
            self._copy_image,
            "Ctrl+Shift+C",
        )
        paper = Section(Menu.FILE, 5)
        add(
            paper,
            "export_pdf",
            _("Export PD&F…"),
            self._export_pdf,
            "Ctrl+Shift+E",
            enabled=self._has_subject,
        )
        add(
            paper,
            "print",
            _("&Print…"),
            self._print,
            QKeySequence.StandardKey.Print,
            enabled=self._has_subject,
        )

    def _subject(self) -> Pack:
        """The pack in view, or else the open puzzle."""
        if self._shell.place == Place.LIBRARY:
            return self._library.volume.pack
        if self._shell.place == Place.PACK:
            return self._pack_editor.pack
        return Pack((self._shell.document.entry,))

    def _has_subject(self) -> bool:
        return bool(self._subject().entries)

    def _copy_image(self) -> None:
        showing = Showing.POSITION if self._shell.place == Place.PLAY else Showing.PUZZLE
        layout = Layout(showing, min(self._image_layout.pixels, 2000))
        QGuiApplication.clipboard().setImage(image_of(self._shell.document.entry, layout))
        self._shell.notices.done(_("Image copied"))

    def _export_image(self) -> None:
        if (chosen := ask_image(self._shell.window, self._image_layout)) is None:
            return
        suffix, layout = chosen
        self._image_layout, draw = layout, svg_of if suffix == "svg" else png_of
        self._export(
            suffix,
            lambda pack, _report: draw(pack.entries[0], layout),
            solved=layout.showing == Showing.SOLUTION,
        )

    def _export_pdf(self) -> None:
        if layout := ask_booklet(self._shell.window, _("Export PDF"), len(self._subject().entries)):
            self._export("pdf", lambda pack, report: pdf_of(pack, layout, report), solved=True)

    def _export_text(self) -> None:
        if kind := ask_text_format(self._shell.window):
            loss = loss_warning(self._subject(), kind)
            self._export(
                "txt", lambda pack, _report: write(pack, kind).encode(), solved=False, loss=loss
            )

    def _export(
        self,
        suffix: str,
        render: Callable[[Pack, Progress], bytes],
        *,
        solved: bool,
        loss: str = "",
    ) -> None:
        shell, subject = self._shell, self._subject()
        name = file_name_for(subject.title or subject.entries[0].title)
        if (
            path := choose_target(shell.window, shell.settings, name, {suffix: suffix.upper()})
        ) is None:
            return
        prepare = self._preparation(solved)

        def work(job: Job, report: Progress) -> tuple[str, ...]:
            budget = Budget(cancel=job.cancel)

            def go_on(share: float) -> None:
                budget.check()
                report(share)

            publication = prepare(job, report)
            content = render(publication.pack, go_on)
            go_on(1)
            write_atomically(path, content)
            return tuple(filter(None, (loss, *publication.warnings)))

        with_progress(
            shell.window,
            self._lane,
            _("Exporting…"),
            work,
            partial(self._exported, path),
            shell.notices.error,
        )

    def _preparation(self, solved: bool) -> Callable[[Job, Progress], Publication]:
        subject, limit = self._subject(), self._shell.time_limit(limited=True)
        if not solved:
            return lambda _job, _report: Publication(subject, ())
        return lambda job, report: publish(
            subject, with_solutions=True, time_limit=limit, cancel=job.cancel, progress=report
        )

    def _exported(self, path: Path, warnings: tuple[str, ...]) -> None:
        if warnings:
            self._shell.notices.warning(
                _("{name} is written, but:").format(name=path.name), *warnings
            )
        else:
            self._shell.notices.done(_("Exported"), path.name)

    def _print(self) -> None:
        shell, count = self._shell, len(self._subject().entries)
        if count > _MOST_PRINTED:
            message = _(
                "Up to {limit} puzzles can be printed from here. Export a PDF, and print that."
            )
            shell.notices.error(message.format(limit=_MOST_PRINTED))
        elif layout := ask_booklet(shell.window, _("Print"), count):
            preview = partial(self._preview, layout)
            with_progress(
                shell.window,
                self._lane,
                _("Verifying each puzzle…"),
                self._preparation(True),
                preview,
                shell.notices.error,
            )

    def _preview(self, layout: Layout, publication: Publication) -> None:
        printer = QPrinter(QPrinter.PrinterMode.HighResolution)
        printer.setPageLayout(page_layout(layout.paper))

        def paint(device: QPrinter) -> None:
            try:
                paint_booklet(device, publication.pack, layout)
            except EvolominoError as error:
                self._shell.notices.error(str(error))

        if publication.warnings:
            self._shell.notices.warning(*publication.warnings)
        dialog = QPrintPreviewDialog(printer, self._shell.window)
        dialog.paintRequested.connect(paint)
        dialog.resize(900, 680)
        run(dialog)
