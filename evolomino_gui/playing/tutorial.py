"""The rules a click away, and a tutorial that teaches each one by doing."""

from collections.abc import Callable
from functools import partial

from evolomino.advice.players_blocks import known_added_squares
from evolomino.language import _
from evolomino.publish.rule_sheet import rules, rules_example
from evolomino_gui.board.palette import Palette
from evolomino_gui.board.scene import Overlay, Scene
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.macos import own_words
from evolomino_gui.frame.picture import Picture
from evolomino_gui.frame.settings import SHOW_RULES, Settings
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.frame.widgets import (
    Card,
    Choice,
    CommandButtons,
    Paragraph,
    Tone,
    set_tone,
)
from evolomino_gui.playing.finish import Finish
from evolomino_gui.workspace.lessons import lessons
from evolomino_gui.workspace.workspace import View, Workspace

# In pixels. A taller example is clearer, and makes the panel scroll sooner.
_EXAMPLE_HEIGHT = 84
_SETTING = View.EDIT | View.OFFER


class Tutorial:
    def __init__(
        self,
        workspace: Workspace,
        commands: Commands,
        side: SidePanel,
        finish: Finish,
        colours: Callable[[], Palette],
        settings: Settings,
    ) -> None:
        self._workspace = workspace
        self._sheet = workspace.sheet
        self._commands = commands
        self._finish = finish
        self._lessons = lessons()
        self._settings = settings
        self._rules_in_edit = False
        """There they take the place of the setter's cards, so they show only when asked for."""
        commands.bind(SHOW_RULES.key, self._toggle_rules, checked=self._shows_rules)
        commands.bind("tutorial", partial(self._begin, 0))
        self._task = Paragraph()
        self._card = Card("", self._task)
        set_tone(self._card, Tone.INFO)
        side.add("lesson", self._card, when=self._update_card)
        numbered = [Paragraph(f"{number}.  {rule}") for number, rule in enumerate(rules(), 1)]
        controls = Paragraph(
            _("Click for a square. Right-click for a dot, your note that a cell is empty."),
            muted=True,
        )
        workspace.subscribe(lambda: controls.setVisible(workspace.view == View.PLAY))
        puzzle, marks = rules_example()
        example = Scene(
            puzzle, marks, overlays=(Overlay(added=known_added_squares(puzzle, marks)),)
        )
        caption = _("+ marks the new square. Any square of a block may be the one on the arrow.")
        card = Card(
            _("Rules"),
            *numbered,
            Picture(example, caption, colours, _EXAMPLE_HEIGHT),
            Paragraph(caption, muted=True),
            controls,
            CommandButtons(commands["tutorial"]),
            close=commands[SHOW_RULES.key].trigger,
        )
        side.add("rules", card, when=self._shows_rules)
        finish.offers.append(self._onward)

    def _shows_rules(self) -> bool:
        if self._workspace.view in _SETTING:
            return self._rules_in_edit
        return self._settings.get(SHOW_RULES)

    def _toggle_rules(self) -> None:
        if self._workspace.view in _SETTING:
            self._rules_in_edit = not self._rules_in_edit
        else:
            self._settings.set(SHOW_RULES, not self._settings.get(SHOW_RULES))

    @property
    def _number(self) -> int | None:
        puzzle = self._sheet.puzzle
        return next(
            (n for n, lesson in enumerate(self._lessons) if lesson.entry.puzzle == puzzle), None
        )

    def _begin(self, number: int) -> None:
        self._workspace.play(self._lessons[number].entry, fresh=True)

    def _update_card(self) -> bool:
        """Fill in the lesson's card, and tell whether a lesson is on the board at all."""
        if (number := self._number) is None:
            return False
        lesson = self._lessons[number]
        self._card.heading.say(
            _("Lesson {number} of {count}").format(number=number + 1, count=len(self._lessons))
        )
        self._task.say(lesson.moral if self._finish.solved else own_words(lesson.task))
        return True

    def _onward(self) -> Choice | None:
        if (number := self._number) is None:
            return None
        if number + 1 < len(self._lessons):
            return Choice(_("Next Lesson"), partial(self._begin, number + 1))
        return Choice(_("Open the Library"), self._commands["library"].trigger)
