"""The rules a click away, and a tutorial that teaches each one by doing."""

from functools import partial

from evolomino.language import _
from evolomino_gui.frame.commands import Menu, Place, Section
from evolomino_gui.frame.files import Files
from evolomino_gui.frame.settings import SHOW_RULES
from evolomino_gui.frame.widgets import Card, Choice, Paragraph, Tone, command_buttons, set_tone
from evolomino_gui.playing.playing import Playing
from evolomino_gui.shell import Shell
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.lessons import lessons, rules


class Tutorial:
    def __init__(self, shell: Shell, files: Files, playing: Playing) -> None:
        self._shell, self._files, self._playing = shell, files, playing
        self._lessons = lessons()
        section = Section(Menu.HELP, 0)
        shell.add_switch(section, SHOW_RULES, _("&Rules"), "F1", icon="rules", toolbar=91)
        shell.commands.add(section, "tutorial", _("&Tutorial"), partial(self._begin, 0))
        self._task = Paragraph()
        self._card = Card("", self._task)
        set_tone(self._card, Tone.INFO)
        shell.side.add(self._card, Place.PLAY, rank=5, when=self._update_card)
        sheet = [Paragraph(f"{number}.  {rule}") for number, rule in enumerate(rules(), 1)]
        controls = Paragraph(
            _("Click for a square. Right-click for a dot, your note that a cell is empty."),
            muted=True,
        )
        shell.place_changed.connect(lambda: controls.setVisible(shell.is_at(Place.PLAY)))
        card = Card(
            _("Rules"),
            *sheet,
            controls,
            command_buttons(shell.commands["tutorial"]),
            close=shell.commands[SHOW_RULES.key].trigger,
        )
        shell.side.add(card, Place.ANYWHERE, rank=90, when=lambda: shell.settings.get(SHOW_RULES))
        playing.offers.append(self._onward)

    @property
    def _number(self) -> int | None:
        puzzle = self._shell.document.puzzle
        return next(
            (n for n, lesson in enumerate(self._lessons) if lesson.entry.puzzle == puzzle), None
        )

    def _begin(self, number: int) -> None:
        self._files.open_entry(self._lessons[number].entry, Mode.PLAY, fresh=True)

    def _update_card(self) -> bool:
        """Whether a lesson is on the board."""
        if (number := self._number) is None:
            return False
        lesson = self._lessons[number]
        self._card.heading.say(
            _("Lesson {number} of {count}").format(number=number + 1, count=len(self._lessons))
        )
        self._task.say(lesson.moral if self._playing.solved else lesson.task)
        return True

    def _onward(self) -> Choice | None:
        if (number := self._number) is None:
            return None
        if number + 1 < len(self._lessons):
            return Choice(_("Next Lesson"), partial(self._begin, number + 1))
        return Choice(_("Open the Library"), self._shell.commands["library"].trigger)
