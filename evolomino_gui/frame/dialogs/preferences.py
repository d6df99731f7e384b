"""The preferences that have no switch in the menus."""

from PySide6.QtWidgets import QSpinBox, QWidget

from evolomino.language import _
from evolomino.search import Backend, Model
from evolomino_gui.frame import settings as keys
from evolomino_gui.frame.dialogs.form import Form


def edit_preferences(parent: QWidget, settings: keys.Settings) -> None:
    form = Form(parent, _("Preferences"))
    system = {"system": _("Same as the system")}
    models = {
        Model.COMPACT.value: _("Compact (fast)"),
        Model.PAPER.value: _("From the research paper (slow)"),
    }
    options = {
        keys.THEME: (_("Colours"), system | {"light": _("Light"), "dark": _("Dark")}),
        keys.LANGUAGE: (
            _("Language (from the next start)"),
            system | {"en": "English", "ja": "日本語"},
        ),
        keys.MODEL: (_("Method for Solve and Verify"), models),
        keys.BACKEND: (
            _("Solver for the paper's method"),
            {each.value: each.upper() for each in Backend},
        ),
    }
    choices = {
        key: form.choice(label, texts, settings.get(key)) for key, (label, texts) in options.items()
    }

    def number(label: str, setting: keys.Setting[int]) -> QSpinBox:
        allowed = setting.allowed or [setting.default]
        return form.number(label, settings.get(setting), min(allowed), max(allowed))

    time_limit = number(_("Time limit, in seconds"), keys.TIME_LIMIT)
    browsed = number(_("Most solutions to browse"), keys.SOLUTION_LIMIT)
    author = form.title(_("Author of new puzzles"), settings.get(keys.AUTHOR))

    def offer_backends() -> None:
        choices[keys.BACKEND].setEnabled(choices[keys.MODEL].currentData() == Model.PAPER)

    choices[keys.MODEL].currentIndexChanged.connect(offer_backends)
    offer_backends()
    if form.confirmed():
        for key, field in choices.items():
            settings.set(key, field.currentData())
        settings.set(keys.TIME_LIMIT, time_limit.value())
        settings.set(keys.SOLUTION_LIMIT, browsed.value())
        settings.set(keys.AUTHOR, author.text())
