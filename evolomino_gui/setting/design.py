"""The card where the setter says what they are after: a symmetry and a grade."""

from dataclasses import replace

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QWidget

from evolomino.deduce import Grade
from evolomino.errors import EvolominoError
from evolomino.language import _
from evolomino.theme import Symmetry
from evolomino_gui.board.pointer import Pointer
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.notices import Notices
from evolomino_gui.frame.settings import AIM, MIRROR_ONLY_SHADING, Settings
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.frame.widgets import Card, CommandButtons
from evolomino_gui.workspace.sheet import Change, Sheet


class Design(QObject):
    def __init__(
        self,
        sheet: Sheet,
        commands: Commands,
        side: SidePanel,
        pointer: Pointer,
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
        self._symmetry = self._choice(_("Symmetry"), [each.label for each in Symmetry])
        self._only_shading = QCheckBox(_("Only the shading"))
        self._only_shading.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._form.addRow("", self._only_shading)
        self._grade = self._choice(_("Grade"), [each.label for each in Grade])
        self._symmetry.activated.connect(self._choose_symmetry)
        self._only_shading.clicked.connect(lambda on: settings.set(MIRROR_ONLY_SHADING, on))
        self._grade.activated.connect(lambda row: settings.set(AIM, list(Grade)[row].value))
        buttons = CommandButtons(commands["finish"], commands["reach_grade"])
        side.add("design", Card(_("Design"), fields, buttons))
        sheet.subscribe(lambda change: self._show() if Change.SOLUTION in change else None)
        settings.watch(self, self._show, AIM, MIRROR_ONLY_SHADING)
        self._show()

    def _choice(self, label: str, options: list[str]) -> QComboBox:
        field = QComboBox()
        field.addItems(options)
        field.setAccessibleName(label)
        # The keys stay with the board.
        field.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._form.addRow(label, field)
        return field

    def _choose_symmetry(self, row: int) -> None:
        drawing = self._sheet.now.drawing
        symmetry = list(Symmetry)[row]
        try:
            symmetry.check_suits(drawing.puzzle.rows, drawing.puzzle.columns)
            self._sheet.draw(replace(drawing, theme=replace(drawing.theme, symmetry=symmetry)))
        except EvolominoError as error:
            self._notices.error(str(error))
        self._show()

    def _show(self) -> None:
        symmetry = self._sheet.now.drawing.theme.symmetry
        only = self._settings.get(MIRROR_ONLY_SHADING)
        self._symmetry.setCurrentIndex(list(Symmetry).index(symmetry))
        self._form.setRowVisible(self._only_shading, symmetry != Symmetry.NONE)
        self._only_shading.setChecked(only)
        self._pointer.mirrors_only_shading = only
        self._grade.setCurrentIndex(Grade(self._settings.get(AIM)).level - 1)
