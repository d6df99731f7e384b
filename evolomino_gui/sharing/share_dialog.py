"""The one way out: a list of what people want to do, and the few choices that each needs."""

from collections.abc import Mapping
from functools import partial
from typing import NamedTuple

from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QListWidget,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from evolomino.entry import Entry
from evolomino.formats import Format
from evolomino.language import _
from evolomino.publish.answer_key import AnswerKey
from evolomino.publish.layout import (
    LARGEST_PICTURE,
    PUZZLES_A_PAGE,
    SMALLEST_PICTURE,
    Layout,
    Paper,
    Showing,
)
from evolomino.publish.links import Markup
from evolomino_gui.frame.dialogs.prompts import run
from evolomino_gui.frame.jobs import Lane
from evolomino_gui.frame.widgets import Paragraph, emphasised, refuse_drops
from evolomino_gui.sharing.key_picker import KeyPicker
from evolomino_gui.sharing.wishes import Deed, Purpose, Wish
from evolomino_gui.workspace.captions import puzzle_count, title_of

Role = QDialogButtonBox.ButtonRole

# In characters. A longer title would widen the whole dialog.
_LONGEST_TITLE = 60
_TITLE_SCALE = 1.15
# In pixels. One size for all pages, so that the dialog stays put. The answer key needs the most.
_PAGE_WIDTH = 580
_PAGE_HEIGHT = 480
_LIST_PADDING = 32


class _Page(NamedTuple):
    title: str
    about: str
    fields: str
    """The names of those that it shows, with spaces between."""
    deeds: Mapping[Deed, str]
    is_for_one: bool = False


def _pages() -> dict[Purpose, _Page]:
    pictures = {Deed.SAVE: _("Save Picture…"), Deed.COPY: _("Copy Picture")}
    return {
        Purpose.PLAY: _Page(
            _("Let anyone play"),
            _(
                "One web page, which plays offline on a phone or a computer with nothing "
                "installed. Send the file, or put it on any web site. An iPhone or iPad plays it "
                "only from a web site: a file sent there shows just the boards and their links."
            ),
            "subject solutions",
            {Deed.SAVE: _("Save Web Page…")},
        ),
        Purpose.LINKS: _Page(
            _("Post links"),
            _(
                "Each puzzle gets a link with its title. A Penpa+ link holds the answer, so its "
                "puzzle must have exactly one solution."
            ),
            "subject site markup",
            {Deed.COPY: _("Copy Links")},
        ),
        Purpose.PRINT: _Page(
            _("Print on paper"),
            _("The rules, then each puzzle with its notes, a link and a QR code."),
            "subject paper per_page ink solutions",
            {Deed.PRINT: _("Print…"), Deed.SAVE: _("Save PDF…")},
        ),
        Purpose.PICTURE: _Page(
            _("Show a picture"),
            _(
                "Evolomino can open a saved picture as a puzzle. The file holds no more of the "
                "answer than the picture shows."
            ),
            "showing suffix pixels ink",
            pictures,
            is_for_one=True,
        ),
        Purpose.CONTEST: _Page(
            _("Make an answer key"),
            _(
                "For Logic Masters and contests. Click the picture to pick a row, and right-click "
                "for a column."
            ),
            "key suffix pixels",
            pictures,
            is_for_one=True,
        ),
        Purpose.SEND: _Page(
            _("Send to an Evolomino user"),
            _(
                "Evolomino verifies and grades each puzzle, and leaves out what you drew. To keep "
                "your own working copy, use Save."
            ),
            "subject solutions",
            {Deed.SAVE: _("Save File…")},
        ),
        Purpose.CONVERT: _Page(
            _("Use in another program"),
            _("You get a text file, and a list of anything that its format leaves out."),
            "format",
            {Deed.SAVE: _("Save File…")},
            is_for_one=True,
        ),
    }


class ShareDialog(QDialog):
    def __init__(
        self,
        parent: QWidget,
        last: Wish,
        entry: Entry | None,
        count: int,
        lane: Lane,
        limit: float | None,
    ) -> None:
        """`entry` is the puzzle in view, and `count` the size of the pack in view, if any."""
        super().__init__(parent)
        self.setWindowTitle(_("Share"))
        self._entry = entry
        self._count = count
        self._lane = lane
        self._deed = Deed.SAVE
        self._pages = {key: page for key, page in _pages().items() if entry or not page.is_for_one}
        self._list = QListWidget()
        self._title = Paragraph()
        self._about = Paragraph(muted=True)
        self._list.setAccessibleName(_("What you want to do"))
        self._list.setSpacing(5)
        self._list.addItems([page.title for page in self._pages.values()])
        self._list.setFixedWidth(self._list.sizeHintForColumn(0) + _LIST_PADDING)
        self._title.setFont(emphasised(self.font(), _TITLE_SCALE))
        self._form = QFormLayout()
        self._fields = dict[str, QWidget]()
        self._form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self._choices: dict[str, QComboBox] = {}
        self._key = KeyPicker(entry, lane, limit) if entry else None
        self._add_fields(last)
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self._buttons.rejected.connect(self.reject)
        self._lay_out()
        self._list.currentRowChanged.connect(self._show_page)
        self._list.setCurrentRow(
            [*self._pages].index(last.purpose) if last.purpose in self._pages else 0
        )

    def wish(self) -> Wish | None:
        refuse_drops(self)
        is_wanted = run(self)
        self._lane.cancel()
        if not is_wanted:
            return None
        chosen = {name: field.currentData() for name, field in self._choices.items()}
        is_contest = self._key and self._purpose == Purpose.CONTEST
        layout = Layout(
            showing=Showing.PUZZLE if is_contest else Showing(chosen["showing"]),
            pixels=self._pixels.value(),
            paper=Paper(chosen["paper"]),
            per_page=int(chosen["per_page"]),
            solutions_at_back=self._solutions.isChecked(),
            saves_ink=self._ink.isChecked() and not is_contest,
            key=self._key.key if self._key and is_contest else AnswerKey(),
        )
        return Wish(
            purpose=self._purpose,
            deed=self._deed,
            whole_pack=chosen["subject"] == "pack" and not self._pages[self._purpose].is_for_one,
            with_solutions=self._solutions.isChecked(),
            layout=layout,
            suffix=chosen["suffix"],
            markup=Markup(chosen["markup"]),
            on_penpa=chosen["site"] == "penpa",
            format=Format(chosen["format"]),
        )

    @property
    def _purpose(self) -> Purpose:
        return [*self._pages][self._list.currentRow()]

    def _add_fields(self, last: Wish) -> None:
        layout = last.layout
        choose = self._add_choice
        subjects = {}
        if self._count:
            subjects["pack"] = _("The whole pack: {count}").format(count=puzzle_count(self._count))
        if self._entry:
            subjects["one"] = title_of(self._entry)[:_LONGEST_TITLE]
        choose("subject", _("Share"), subjects, "pack")
        sites = {"puzz.link": "puzz.link", "penpa": "Penpa+"}
        choose("site", _("Site"), sites, "penpa" if last.on_penpa else "puzz.link")
        markups: dict[str, str] = {
            Markup.PLAIN: _("Plain text"),
            Markup.MARKDOWN: "Markdown",
            Markup.HTML: "HTML",
        }
        choose("markup", _("Copy as"), markups, last.markup)
        choose("paper", _("Paper"), {paper: paper.label for paper in Paper}, layout.paper)
        choose(
            "per_page",
            _("Most puzzles on a page"),
            {str(n): str(n) for n in PUZZLES_A_PAGE},
            str(layout.per_page),
        )
        showings: dict[str, str] = {
            Showing.PUZZLE: _("The puzzle"),
            Showing.SOLUTION: _("The solution"),
            Showing.POSITION: _("The board with your marks"),
        }
        choose("showing", _("Show"), showings, layout.showing)
        if self._key:
            self._add("key", "", self._key)
        choose("suffix", _("Format"), {"png": "PNG", "svg": "SVG"}, last.suffix)
        self._pixels = QSpinBox(minimum=SMALLEST_PICTURE, maximum=LARGEST_PICTURE)
        self._pixels.setValue(layout.pixels)
        self._add("pixels", _("Longer side, in pixels"), self._pixels)
        formats: dict[str, str] = {
            Format.PZPRV3: _("pzprv3, the file format of puzz.link"),
            Format.LINK: _("A puzz.link link"),
            Format.CODES: _("Cell codes, the format of the research paper"),
        }
        choose("format", _("Kind of file"), formats, last.format)
        self._ink = QCheckBox(_("Hatch the shading, to save ink"))
        self._solutions = QCheckBox(_("Include the solutions"))
        for name, switch, is_on in (
            ("ink", self._ink, layout.saves_ink),
            ("solutions", self._solutions, last.with_solutions),
        ):
            switch.setChecked(is_on)
            self._add(name, "", switch)

    def _add_choice(self, name: str, label: str, options: Mapping[str, str], value: str) -> None:
        field = self._choices[name] = QComboBox()
        for key, text in options.items():
            field.addItem(text, str(key))
        field.setCurrentIndex(max(field.findData(str(value)), 0))
        self._add(name, label, field)

    def _add(self, name: str, label: str, field: QWidget) -> None:
        self._fields[name] = field
        field.setAccessibleName(label)
        if label:
            self._form.addRow(label, field)
        else:
            self._form.addRow(field)

    def _lay_out(self) -> None:
        page = QVBoxLayout()
        page.addWidget(self._title)
        page.addWidget(self._about)
        page.addSpacing(6)
        page.addLayout(self._form)
        page.addStretch(1)
        page.addWidget(self._buttons)
        row = QHBoxLayout(self)
        row.setSpacing(16)
        row.addWidget(self._list)
        row.addLayout(page, 1)
        self.resize(self._list.width() + _PAGE_WIDTH, _PAGE_HEIGHT)

    def _show_page(self) -> None:
        page = self._pages[self._purpose]
        self._title.setText(page.title)
        self._about.setText(page.about)
        for name, field in self._fields.items():
            self._form.setRowVisible(field, name in page.fields.split())
        for button in self._buttons.buttons():
            if self._buttons.buttonRole(button) == Role.AcceptRole:
                self._buttons.removeButton(button)
                button.deleteLater()
        for number, (deed, text) in enumerate(page.deeds.items()):
            added = self._buttons.addButton(text, Role.AcceptRole)
            added.clicked.connect(partial(self._finish, deed))
            added.setDefault(number == 0)
        if self._key and self._purpose == Purpose.CONTEST:
            self._key.start()

    def _finish(self, deed: Deed) -> None:
        self._deed = deed
        self.accept()
