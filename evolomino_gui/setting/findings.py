"""The live analysis in words: where the draft stands, and what to do next."""

from typing import NamedTuple

from evolomino.advice.drafts.live_reports import Report
from evolomino.budget import Reason
from evolomino.deduce import Grade
from evolomino.language import _, ngettext
from evolomino.puzzle import Puzzle, cell_name
from evolomino.search import Verdict
from evolomino_gui.frame.widgets import Tone


class Finding(NamedTuple):
    badge: str
    text: str
    more: str = ""
    """For the tooltip."""
    tone: Tone = Tone.PLAIN
    commands: tuple[tuple[str, str], ...] = ()
    """At most two next steps, each a command's name and a label for half a card."""
    grade: Grade | None = None
    level: float | None = None


def switched_off() -> Finding:
    commands = ("verify", _("Verify")), ("live_analysis", _("Turn It On"))
    return Finding("", _("Live analysis is off."), commands=commands)


def finding_of(puzzle: Puzzle, report: Report, aim: Grade) -> Finding:
    if report.conflict:
        more = _("More arrows or clues cannot help. Change a red arrow or clue.")
        return Finding(_("No solution"), report.conflict.message, more, Tone.BAD)
    if not (puzzle.arrows or puzzle.givens):
        text = _("Drag across the board to draw an arrow, or press Finish My Draft.")
        return Finding(_("No arrows yet"), text)
    if report.waiting:
        return _waiting(report)
    if report.verdict == Verdict.UNIQUE:
        return _unique(report, aim)
    if report.verdict == Verdict.MULTIPLE:
        return _multiple(report)
    return _unsettled(report)


def _waiting(report: Report) -> Finding:
    text = ngettext(
        "{count} given, at {cell}, needs an arrow. Draw one, or press Finish My Draft.",
        "{count} givens need an arrow, the first at {cell}. Draw more, or press Finish My Draft.",
        len(report.waiting),
    ).format(count=len(report.waiting), cell=cell_name(min(report.waiting)))
    as_it_stands: dict[Verdict | None, str] = {
        Verdict.MULTIPLE: _("The draft has several solutions so far."),
        Verdict.NONE: _("The draft has no solution so far."),
        Verdict.UNDECIDED: _("The analysis could not tell whether the draft has a solution."),
    }
    return Finding(_("Unfinished"), text, as_it_stands.get(report.verdict, ""))


def _unique(report: Report, aim: Grade) -> Finding:
    grade = report.grade
    badge = _("Unique")
    text = _("The puzzle has exactly one solution.")
    improvement = "spare", _("Fewer Clues")
    if grade:
        badge += f" · {grade.label}"
        if grade != aim:
            improvement = "reach_grade", _("Make It {grade}").format(grade=aim.label)
    commands = ("path", _("Solving Path")), improvement
    return Finding(badge, text, tone=Tone.GOOD, commands=commands, grade=grade, level=report.level)


def _multiple(report: Report) -> Finding:
    text = _("The solutions differ in the purple cells. Add a clue in one of those.")
    if report.is_whole:
        more = ngettext(
            "{count} cell can still be either a square or empty.",
            "{count} cells can still be either a square or empty.",
            len(report.open_cells),
        ).format(count=len(report.open_cells))
    else:
        more = _("The analysis has not reached every cell, so more may differ.")
    if not report.open_cells:
        text = _("The draft has several solutions. Add clues until only one solution is left.")
    commands = ("make_unique", _("Make It Unique")), ("browse", _("See Solutions"))
    return Finding(_("Multiple solutions"), text, more, Tone.INFO, commands)


def _unsettled(report: Report) -> Finding:
    if report.verdict == Verdict.NONE:
        badge = _("Unfinished") if report.reason else _("Checking…")
        text = _("The draft has no solution so far.")
        return Finding(badge, text, commands=(("conflict", _("Why?")),))
    if report.verdict or report.reason:
        reason = report.result.reason if report.result else report.reason
        return Finding(_("Undecided"), (reason or Reason.TIME).sentence)
    return Finding(_("Checking…"), _("Checking…"))
