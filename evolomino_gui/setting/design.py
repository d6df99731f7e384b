"""The card where the setter says what they are after: the symmetry, clues, style and grade."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QComboBox, QFormLayout, QWidget

from evolomino.deduce import Grade
from evolomino.errors import EvolominoError
from evolomino.generate.styles import Style
from evolomino.language import _
from evolomino.theme import Adds, Symmetry, Theme
from evolomino_gui.board.pointer import Pointer
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.inspector import Inspector
from evolomino_gui.frame.notices import Notices
from evolomino_gui.frame.settings import AIM, FINISH_STYLE, MIRROR_ONLY_SHADING, Settings
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.frame.widgets import Card, CommandButtons
from evolomino_gui.workspace.sheet import Change, Sheet


class _SymmetryOption(NamedTuple):
    symmetry: Symmetry
    only_shading: bool

    @property
    def label(self) -> str:
        if self.only_shading:
            return _("{symmetry}, shading only").format(symmetry=self.symmetry.label)
        return self.symmetry.label


_SYMMETRY_OPTIONS = [
    *(_SymmetryOption(each, only_shading=False) for each in Symmetry),
    *(_SymmetryOption(each, only_shading=True) for each in Symmetry if each != Symmetry.NONE),
]


class Design(QObject):
    def __init__(
        self,
        sheet: Sheet,
        commands: Commands,
        side: SidePanel,
        pointer: Pointer,
        inspector: Inspector,
        notices: Notices,
        settings: Settings,
    ) -> None:
        super().__init__(side)
        self._sheet = sheet
        self._pointer = pointer
        self._notices = notices
        self._settings = settings
        fields = QWidget()
        self._form = QFormLayout(fields)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._symmetry = self._field(
            _("Symmetry"),
            _("The board repeats what you draw with this symmetry."),
            [each.label for each in _SYMMETRY_OPTIONS],
            self._choose_symmetry,
        )
        self._adds = self._field(
            _("Add"),
            _("The clues that an offer may add to your draft."),
            [each.label for each in Adds],
            lambda row: self._use(replace(self._theme, adds=list(Adds)[row])),
        )
        self._style = self._field(
            _("Style"),
            _("The kind of blocks and arrows that Finish My Draft adds."),
            [each.label for each in Style],
            lambda row: settings.set(FINISH_STYLE, list(Style)[row].value),
        )
        self._grade = self._field(
            _("Grade"),
            _("The grade that an offer aims at."),
            [each.label for each in Grade],
            lambda row: settings.set(AIM, list(Grade)[row].value),
        )
        side.add(
            "design",
            Card(_("Design"), fields, CommandButtons(commands["finish"])),
            # An answer with a panel of its own needs the whole column.
            when=lambda: not (inspector.answer and inspector.answer.panel),
        )
        sheet.subscribe(lambda change: self._show() if Change.SOLUTION in change else None)
        settings.watch(self, self._show, AIM, FINISH_STYLE, MIRROR_ONLY_SHADING)
        self._show()

    @property
    def _theme(self) -> Theme:
        return self._sheet.now.drawing.theme

    def _field(
        self, label: str, meaning: str, options: list[str], choose: Callable[[int], None]
    ) -> QComboBox:
        field = QComboBox()
        field.addItems(options)
        field.setAccessibleName(label)
        field.setToolTip(meaning)
        # The keys stay with the board.
        field.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        field.activated.connect(choose)
        self._form.addRow(label, field)
        return field

    def _choose_symmetry(self, row: int) -> None:
        symmetry, only_shading = _SYMMETRY_OPTIONS[row]
        try:
            symmetry.check_suits(self._sheet.puzzle.rows, self._sheet.puzzle.columns)
        except EvolominoError as error:
            self._notices.error(str(error))
        else:
            if symmetry != Symmetry.NONE:
                self._settings.set(MIRROR_ONLY_SHADING, only_shading)
            self._use(replace(self._theme, symmetry=symmetry))
        self._show()

    def _use(self, theme: Theme) -> None:
        self._sheet.draw(replace(self._sheet.now.drawing, theme=theme))

    def _show(self) -> None:
        symmetry = self._theme.symmetry
        only_shading = self._settings.get(MIRROR_ONLY_SHADING)
        self._pointer.mirrors_only_shading = only_shading
        option = _SymmetryOption(symmetry, only_shading and symmetry != Symmetry.NONE)
        self._symmetry.setCurrentIndex(_SYMMETRY_OPTIONS.index(option))
        self._adds.setCurrentIndex(list(Adds).index(self._theme.adds))
        self._style.setCurrentIndex(list(Style).index(Style(self._settings.get(FINISH_STYLE))))
        self._grade.setCurrentIndex(list(Grade).index(Grade(self._settings.get(AIM))))
