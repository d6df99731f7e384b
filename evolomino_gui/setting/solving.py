"""Solve, Verify and Browse: solutions as an overlay that leaves the player's marks alone."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from evolomino.budget import Reason, StoppedError
from evolomino.language import _
from evolomino.puzzle import Cells, Marks
from evolomino.search import Backend, Count, Model, Result, Verdict, count, solve, verify
from evolomino_gui.board.scene import Overlay
from evolomino_gui.frame.commands import Menu, Place, Section
from evolomino_gui.frame.inspector import Answer
from evolomino_gui.frame.jobs import Job, Value
from evolomino_gui.frame.settings import BACKEND, MODEL, SOLUTION_LIMIT
from evolomino_gui.frame.widgets import Choice, Tone
from evolomino_gui.shell import Shell


def undecided(reason: Reason | None, keep_trying: Callable[[], object]) -> Answer:
    choices = [Choice(_("Keep Trying"), keep_trying)] if reason in (None, Reason.TIME) else []
    text = _("{reason} Nothing is proved either way.").format(
        reason=(reason or Reason.TIME).sentence
    )
    return Answer(_("Undecided"), text, choices=choices, tone=Tone.PLAIN)


def or_reason(work: Callable[[Job], Value]) -> Callable[[Job], Value | Reason]:
    """The same work, giving the reason instead if it stops with no answer."""

    def guarded(job: Job) -> Value | Reason:
        try:
            return work(job)
        except StoppedError as stop:
            return stop.reason

    return guarded


def no_solution(*choices: Choice) -> Answer:
    return Answer(
        _("No solution"),
        _("It is proved that this puzzle cannot be solved."),
        None,
        choices,
        Tone.BAD,
    )


class Solving:
    def __init__(self, shell: Shell) -> None:
        self.pin: Callable[[Cells], None] = lambda solution: None
        """Suggests the clues that make a solution the only one."""
        self._shell = shell
        section = Section(Menu.ANALYSE, 0, Place.BOARD)
        for name, text, question, key, rank in (
            ("solve", _("&Solve"), solve, "F5", 71),
            ("verify", _("&Verify"), verify, "F6", 72),
        ):
            shell.commands.add(section, name, text, partial(self._ask, question), key, icon=name)
            # The buttons are for setters: beside Hint, Solve would be one slip from a spoiler.
            shell.commands.add_button(name, rank, Place.EDIT, labelled=True)
        shell.commands.add(section, "browse", _("&Browse Solutions"), self.browse, "F7")

    def browse(self, advice: str = "", *, limited: bool = True) -> None:
        shell, puzzle = self._shell, self._shell.document.puzzle
        most, limit = shell.settings.get(SOLUTION_LIMIT), shell.time_limit(limited)
        shell.inspector.ask(
            _("Listing solutions"),
            lambda job: count(puzzle, most, time_limit=limit, cancel=job.cancel),
            partial(self._listed, advice),
        )

    def _ask(self, question: Callable[..., Result], *, limited: bool = True) -> None:
        shell, puzzle = self._shell, self._shell.document.puzzle
        model, limit = shell.settings.get(MODEL), shell.time_limit(limited)
        backend = shell.settings.get(BACKEND) if model == Model.PAPER else Backend.CP_SAT
        shell.inspector.ask(
            _("Solving") if question is solve else _("Verifying"),
            lambda job: question(
                puzzle, time_limit=limit, cancel=job.cancel, model=model, backend=backend
            ),
            partial(self._decided, question),
        )

    def _decided(self, question: Callable[..., Result], result: Result) -> None:
        inspector = self._shell.inspector
        took = _("It took {seconds:.2f} s.").format(seconds=result.seconds)
        if result.verdict == Verdict.UNDECIDED:
            inspector.present(undecided(result.reason, partial(self._ask, question, limited=False)))
        elif result.verdict == Verdict.NONE:
            inspector.present(self._no_solution())
        elif result.verdict == Verdict.MULTIPLE:
            self._show(result.solutions, _("Multiple solutions: example {number} of 2"))
        elif result.verdict == Verdict.SOLVED:
            self._reveal(Answer(_("A solution"), took, Overlay(Marks(result.solutions[0]))))
        else:
            text = _("It is proved that there is exactly one solution. {took}").format(took=took)
            shown = Answer(_("Unique"), text, Overlay(Marks(result.solutions[0])), tone=Tone.GOOD)
            if self._shell.place == Place.PLAY:
                # A player who only asks whether the puzzle is sound has not asked for its answer.
                show = Choice(_("Show Solution"), partial(self._reveal, shown))
                inspector.present(replace(shown, overlay=None, choices=[show]))
            else:
                self._reveal(shown)

    def _reveal(self, answer: Answer) -> None:
        self._shell.solution_shown.emit()
        self._shell.inspector.present(answer)

    def _listed(self, advice: str, found: Count) -> None:
        if found.solutions:
            title = (
                _("Solution {number} of {count}")
                if found.exact
                else _("Solution {number} of at least {count}")
            )
            self._show(found.solutions, title, advice)
        elif found.exact:
            self._shell.inspector.present(self._no_solution())
        else:
            self._shell.inspector.present(
                undecided(found.reason, partial(self.browse, advice, limited=False))
            )

    def _no_solution(self) -> Answer:
        return no_solution(Choice(_("Why?"), self._shell.commands["conflict"].trigger))

    def _show(self, solutions: Sequence[Cells], title: str, advice: str = "") -> None:
        self._shell.solution_shown.emit()

        def page(number: int) -> Answer:
            solution, heading = (
                solutions[number],
                title.format(number=number + 1, count=len(solutions)),
            )
            if len(solutions) == 1:
                return Answer(heading, overlay=Overlay(Marks(solution)))
            other = number - 1 if number else 1
            differences = solution ^ solutions[other]
            text = _("The ringed cells differ from solution {number}.").format(number=other + 1)
            overlay = Overlay(Marks(solution), open_cells=differences, ringed=differences)
            return Answer(
                heading,
                f"{advice} {text}".strip(),
                overlay,
                [Choice(_("Make This the Only One"), partial(self.pin, solution))],
            )

        self._shell.inspector.browse(len(solutions), page)
