"""A dialog of labelled fields, with OK and Cancel."""

from collections.abc import Mapping
from typing import TypeVar

from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from evolomino_gui.frame.dialogs.prompts import run
from evolomino_gui.frame.fields import TitleField
from evolomino_gui.frame.widgets import Paragraph, refuse_drops

Field = TypeVar("Field", bound=QWidget)
Button = QDialogButtonBox.StandardButton


class Form(QDialog):
    def __init__(self, parent: QWidget, title: str, *, cancellable: bool = True) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setMinimumWidth(360)
        self._rows = QFormLayout()
        self._rows.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        buttons = QDialogButtonBox(Button.Ok | Button.Cancel if cancellable else Button.Close, self)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.setSpacing(14)
        layout.addLayout(self._rows)
        layout.addWidget(buttons)

    def confirmed(self) -> bool:
        fields = (self._rows.itemAt(place) for place in range(self._rows.count()))
        widgets = (item.widget() for item in fields if item)
        if first := next((each for each in widgets if each and each.accessibleName()), None):
            first.setFocus()
        refuse_drops(self)
        return run(self)

    def add(self, label: str, field: Field, *, labelled: bool = True) -> Field:
        field.setAccessibleName(label)
        if labelled:
            self._rows.addRow(label, field)
        else:
            self._rows.addRow(field)
        return field

    def remark(self, text: str) -> None:
        self._rows.addRow(Paragraph(text, muted=True))

    def title(self, label: str, value: str) -> QLineEdit:
        return self.add(label, TitleField(value))

    def number(self, label: str, value: int, lowest: int, highest: int) -> QSpinBox:
        field = QSpinBox(minimum=lowest, maximum=highest)
        field.setValue(value)
        field.selectAll()
        return self.add(label, field)

    def choice(self, label: str, options: Mapping[str, str], value: str) -> QComboBox:
        """`options` maps each value to its text. Read the answer with `currentData`."""
        field = QComboBox()
        for key, text in options.items():
            field.addItem(text, str(key))
        field.setCurrentIndex(max(field.findData(str(value)), 0))
        return self.add(label, field)

    def switch(self, label: str, value: bool) -> QCheckBox:
        field = QCheckBox(label)
        field.setChecked(value)
        return self.add(label, field, labelled=False)
