"""Make It Easier, Make It Harder, and Reach the Grade."""

from functools import partial
from itertools import count

from evolomino.deduce import Grade
from evolomino.errors import ObstacleError
from evolomino.generate import Proposal, reclue
from evolomino.generate.regrade import EASIER, HARDER
from evolomino.language import _
from evolomino_gui.frame.answers import in_the_way, or_obstacle
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.inspector import ABOUT_DRAWING, Answer, Inspector
from evolomino_gui.frame.jobs import Job
from evolomino_gui.frame.settings import AIM, Settings
from evolomino_gui.frame.widgets import Choice, Tone
from evolomino_gui.setting.suggesting import Suggesting
from evolomino_gui.workspace.sheet import Sheet
from evolomino_gui.workspace.workspace import View


class Grading:
    def __init__(
        self,
        sheet: Sheet,
        commands: Commands,
        inspector: Inspector,
        suggesting: Suggesting,
        settings: Settings,
    ) -> None:
        self._sheet, self._commands, self._inspector = sheet, commands, inspector
        self._suggesting = suggesting
        self._seeds = count(1)
        commands.bind(EASIER, partial(self._ask, EASIER), View.EDIT)
        commands.bind(HARDER, partial(self._ask, HARDER), View.EDIT)
        commands.bind("reach_grade", lambda: self._ask(settings.get(AIM)), View.EDIT)

    def _ask(self, aim: str) -> None:
        self._sheet.disclose()
        drawing = self._sheet.now.drawing

        def work(job: Job) -> Proposal:
            return reclue(
                drawing.puzzle,
                aim,
                seed=next(self._seeds),
                theme=drawing.theme,
                time_limit=job.time_limit,
                cancel=job.cancel,
            )

        self._inspector.ask(
            _("Exchanging clues"), or_obstacle(work), partial(self._show, aim), ABOUT_DRAWING
        )

    def _show(self, aim: str, found: Proposal | ObstacleError) -> None:
        again, present = Choice(_("Try Again"), partial(self._ask, aim)), self._inspector.present
        if isinstance(found, ObstacleError):
            present(in_the_way(_("The clues stay as they are"), found))
            return
        title = _("{grade}, rating {rating}").format(grade=found.grade.label, rating=found.rating)
        if found.puzzle != self._sheet.puzzle:
            text = _("The arrows and the solution stay, and it is proved unique.")
            if aim in [*Grade] and found.grade != aim:
                text += " " + _("That is the nearest to {grade} that was found.").format(
                    grade=Grade(aim).label
                )
            self._suggesting.offer(title, text, found.puzzle, found.solution, [again])
        elif found.grade == aim:
            present(Answer(title, _("It has that grade already."), tone=Tone.GOOD))
        else:
            text = _(
                "No better clues were found for this solution. Larger blocks, or fewer locks, "
                "give more to work with."
            )
            present(Answer(title, text, choices=[again], tone=Tone.PLAIN))
