"""The card in Play that leads back to the picture, and warns while the reading is not sure."""

from functools import partial

from evolomino.language import _
from evolomino.puzzle import Puzzle
from evolomino.search import Result, Verdict, verify
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.jobs import Lane
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.frame.widgets import Buttons, Card, Choice, Paragraph, Tone, set_tone
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.sheet import Change, Sheet
from evolomino_gui.workspace.tracing import SECONDS_TO_DECIDE


class Reminder:
    def __init__(self, sheet: Sheet, commands: Commands, side: SidePanel, lane: Lane) -> None:
        self._sheet = sheet
        self._lane = lane
        self._verdicts: dict[Puzzle, Verdict] = {}
        self._warning = Paragraph()
        way_back = Buttons()
        way_back.offer([Choice(_("Compare with the Picture"), commands["edit"].trigger)])
        self._card = Card(_("Read from a picture"), self._warning, way_back)
        side.add("traced", self._card, when=lambda: sheet.tracing)
        sheet.subscribe(self._follow)

    def _follow(self, change: Change) -> None:
        if not change & (Change.PUZZLE | Change.MODE | Change.TRACING):
            return
        self._lane.cancel()
        self._tell()
        puzzle = self._sheet.puzzle
        if self._sheet.tracing and self._sheet.mode == Mode.PLAY and puzzle not in self._verdicts:
            self._lane.start(
                lambda job: verify(puzzle, time_limit=job.time_limit, cancel=job.cancel),
                partial(self._note, puzzle),
                time_limit=SECONDS_TO_DECIDE,
            )

    def _note(self, puzzle: Puzzle, result: Result) -> None:
        self._verdicts[puzzle] = result.verdict
        self._tell()

    def _tell(self) -> None:
        tracing = self._sheet.tracing
        if tracing is None:
            return
        verdict = self._verdicts.get(self._sheet.puzzle)
        is_suspect = tracing.needs_checking or verdict in (Verdict.NONE, Verdict.MULTIPLE)
        warning = _("The puzzle may be misread, and then hints can be wrong.")
        self._warning.say(warning if is_suspect else "")
        set_tone(self._card, Tone.BAD if is_suspect else Tone.PLAIN)
