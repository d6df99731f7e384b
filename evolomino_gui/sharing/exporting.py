"""Sharing: asks what the user wants, and sees it to a file, the clipboard or the printer."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QLocale, QMimeData
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from evolomino.budget import Budget
from evolomino.entry import Entry, Pack
from evolomino.errors import EvolominoError
from evolomino.formats import write_atomically, write_link
from evolomino.language import _
from evolomino.publish.layout import Layout, Paper, Showing
from evolomino.publish.links import Markup
from evolomino.publish.verifying import Publication
from evolomino.puzzle import NO_MARKS
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.dialogs.prompts import Progress, Value, with_progress
from evolomino_gui.frame.files import file_name_for
from evolomino_gui.frame.jobs import Job, Lane
from evolomino_gui.frame.notices import Notices
from evolomino_gui.frame.offer_question import settle_offer
from evolomino_gui.frame.own_files import OwnFiles
from evolomino_gui.frame.settings import PAPER, RECENT_FILES, PathList, Settings
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.frame.targets import Targets
from evolomino_gui.frame.widgets import Card, CommandButtons, Paragraph
from evolomino_gui.sharing.images import image_of
from evolomino_gui.sharing.making import content_of, links_of, prepared, suffix_of
from evolomino_gui.sharing.printing import MOST_PRINTED, preview
from evolomino_gui.sharing.share_dialog import ShareDialog
from evolomino_gui.sharing.wishes import Deed, Purpose, Wish
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.workspace import View, Workspace

# In pixels. A copied image is drawn while the window waits, so a larger one has to be saved.
_LARGEST_COPY = 2000
# More would name more of the puzzles that failed, and make the notice too tall.
_MOST_WARNINGS_SHOWN = 6
# A title is cut to this, to leave room in the file's name for a remark such as "(solution)".
_LONGEST_REMARKED_TITLE = 40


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
        self._window = window
        self._workspace = workspace
        self._sheet = workspace.sheet
        self._notices = notices
        self._settings = settings
        self._lane = lane
        self._targets = Targets(window, workspace, settings)
        country = QLocale.territoryToCode(QLocale.system().territory())
        paper = Paper(settings.get(PAPER) or Paper.usual_in(country))
        self._last = Wish(layout=Layout(paper=paper))
        commands.bind("copy_link", self._copy_link, View.BOARD)
        commands.bind("copy_image", self._copy_board, View.BOARD)
        for name, purpose in (("share", None), ("print", Purpose.PRINT)):
            commands.bind(
                name, partial(self._share, purpose), enabled=lambda: workspace.pack_in_view.entries
            )
        remark = _(
            "Save keeps your working copy. Share makes a web page, links, a booklet or a pack for "
            "others."
        )
        side.add(
            "pack_sharing",
            Card(_("Share"), Paragraph(remark, muted=True), CommandButtons(commands["share"])),
        )

    def _entry(self) -> Entry | None:
        """The puzzle on the board, with the marks that are on screen."""
        sheet = self._sheet
        sheet.settle()
        if sheet.is_blank:
            return None
        return replace(sheet.entry, marks=sheet.marks_in_view, seconds=0.0)

    def _pack(self) -> Pack:
        document = self._workspace.current
        if document is None:
            return self._workspace.pack_in_view
        return document.content if document.is_pack else Pack()

    def _copy_link(self) -> None:
        QGuiApplication.clipboard().setText(write_link(self._sheet.puzzle))
        offer = self._sheet.offer
        if offer:
            title = _("Link to offer {number} copied").format(number=offer.number)
        else:
            title = _("Link copied")
        self._notices.done(title, _("The link opens on puzz.link, with the clues and arrows only."))

    def _copy_board(self) -> None:
        if entry := self._entry():
            showing = Showing.POSITION if self._sheet.mode == Mode.PLAY else Showing.PUZZLE
            self._copy_image(
                Layout(showing, self._last.layout.pixels), Publication(Pack((entry,)), ())
            )

    def _copy_image(self, layout: Layout, publication: Publication) -> None:
        try:
            image = image_of(
                publication.pack.entries[0],
                replace(layout, pixels=min(layout.pixels, _LARGEST_COPY)),
            )
        except EvolominoError as error:
            self._notices.error(str(error))
            return
        QGuiApplication.clipboard().setImage(image)
        self._notices.done(_("Image copied"))

    def _share(self, purpose: Purpose | None) -> None:
        entry = self._entry()
        pack = self._pack()
        limit = self._settings.time_limit()
        last = replace(self._last, purpose=purpose or self._last.purpose)
        wish = ShareDialog(self._window, last, entry, len(pack.entries), self._lane, limit).wish()
        if wish is None:
            return
        self._last = wish
        if wish.purpose == Purpose.PRINT:
            self._settings.set(PAPER, wish.layout.paper.value)
        if wish.whole_pack and (document := self._workspace.current):
            if not settle_offer(self._window, self._workspace, document):
                return
            pack = self._pack()
        if entry and not wish.whole_pack:
            is_setters = self._sheet.game.is_test or self._sheet.mode == Mode.EDIT
            if is_setters and wish.purpose == Purpose.CONVERT:
                # A setter's marks would open as the other person's.
                entry = replace(entry, marks=NO_MARKS)
            if wish.shows_solution:
                self._sheet.peek()
            pack = Pack((entry,))
        self._fulfil(wish, pack, limit)

    def _fulfil(self, wish: Wish, pack: Pack, limit: float) -> None:
        # Edit shows today's grades, which may not be those that an earlier release stored.
        document = self._workspace.current
        regrade = bool(document and (document.is_draft or document.mode == Mode.EDIT))

        def prepare(job: Job, report: Progress) -> Publication:
            return prepared(wish, pack, limit, job.cancel, report, regrade=regrade)

        if wish.deed == Deed.SAVE:
            self._save(wish, pack, prepare)
        elif wish.purpose == Purpose.LINKS:
            self._run(
                lambda job, report: links_of(wish, pack, limit, job.cancel, report),
                partial(self._copy_links, wish),
            )
        elif wish.deed == Deed.COPY:
            self._run(prepare, partial(self._copy_image, wish.layout))
        elif len(pack.entries) > MOST_PRINTED:
            message = _("Print takes at most {limit} puzzles. Save a PDF, and print that.")
            self._notices.error(message.format(limit=MOST_PRINTED))
        else:
            self._run(prepare, partial(self._print, wish.layout))

    def _run(self, work: Callable[[Job, Progress], Value], done: Callable[[Value], None]) -> None:
        with_progress(
            self._window, self._lane, _("Preparing the puzzles…"), work, done, self._notices.error
        )

    def _copy_links(self, wish: Wish, found: tuple[str, list[str]]) -> None:
        (text, warnings) = found
        data = QMimeData()
        if not text:
            self._notices.error("\n".join(warnings[:_MOST_WARNINGS_SHOWN]))
            return
        data.setText(text)
        if wish.markup == Markup.HTML:
            data.setHtml(text)
        QGuiApplication.clipboard().setMimeData(data)
        if warnings:
            self._notices.warning(_("Links copied, except for these puzzles:"), *warnings)
        else:
            self._notices.done(_("Links copied"))

    def _print(self, layout: Layout, publication: Publication) -> None:
        preview(self._window, publication, layout, self._notices)

    def _save(
        self, wish: Wish, pack: Pack, prepare: Callable[[Job, Progress], Publication]
    ) -> None:
        path = self._targets.for_export(pack, self._file_name(wish), suffix_of(wish))
        if path is None:
            return

        def work(job: Job, report: Progress) -> tuple[str, ...]:
            budget = Budget(cancel=job.cancel)

            def go_on(share: float) -> None:
                budget.check()
                report(share)

            publication = prepare(job, report)
            warnings = list(publication.warnings)
            content = content_of(wish, publication.pack, go_on, warnings.append)
            go_on(1)
            write_atomically(path, content)
            return tuple(warnings)

        self._run(work, partial(self._saved, path, wish))

    def _file_name(self, wish: Wish) -> str:
        document = self._workspace.current
        if document is None:
            return file_name_for(self._workspace.library.selected.name)
        title = document.title if wish.whole_pack else document.entry.title or document.title
        is_picture = wish.purpose == Purpose.PICTURE
        if wish.purpose == Purpose.SEND:
            # Under the working copy's own name, it would replace that.
            name = _("{title} (to share)")
        elif is_picture and wish.layout.showing == Showing.SOLUTION:
            name = _("{title} (solution)")
        elif is_picture and wish.layout.showing == Showing.POSITION:
            name = _("{title} (position)")
        else:
            return file_name_for(title)
        return file_name_for(name.format(title=title[:_LONGEST_REMARKED_TITLE]))

    def _saved(self, path: Path, wish: Wish, warnings: tuple[str, ...]) -> None:
        OwnFiles(self._settings).remove(path)
        self._workspace.note_overwritten(path)
        text = path.name
        if wish.purpose == Purpose.SEND:
            PathList(self._settings, RECENT_FILES).add(path)
        if wish.purpose in (Purpose.SEND, Purpose.PLAY):
            text = _("Every puzzle in {name} has exactly one solution.").format(name=path.name)
        if warnings:
            self._notices.warning(
                _("Saved {name}, with these warnings:").format(name=path.name), *warnings
            )
        else:
            self._notices.done(_("Exported"), text)
