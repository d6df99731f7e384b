"""How a reading stands, in words: why it is not sure, and what to do next."""

from typing import NamedTuple

from evolomino.advice.drafts.live_reports import Report
from evolomino.language import _, ngettext
from evolomino.puzzle import Puzzle
from evolomino.scanning import Trouble
from evolomino.search import Verdict
from evolomino_gui.frame.widgets import Tone
from evolomino_gui.workspace.tracing import Tracing


class Standing(NamedTuple):
    title: str
    text: str
    tone: Tone
    commands: tuple[tuple[str, str], ...] = ()
    """At most two next steps, each a command's name and a label for half a card."""


def standing_of(tracing: Tracing, puzzle: Puzzle, report: Report) -> Standing:
    if tracing.trouble in (None, Trouble.SEVERAL_BOARDS) and tracing.doubts:
        return _of_doubts(tracing)
    if tracing.trouble:
        return _of_trouble(tracing.trouble)
    if not puzzle.arrows:
        text = _("Draw over the picture. Drag along each arrow from its tail to its head.")
        return Standing(_("No arrows yet"), text, Tone.INFO)
    return _of_verdict(report)


def _of_doubts(tracing: Tracing) -> Standing:
    count = len(tracing.doubts)
    title = ngettext("{count} cell to check", "{count} cells to check", count).format(count=count)
    text = _(
        "The picture is unclear in the marked cells. Correct each one on the board, or confirm "
        "that it matches the picture."
    )
    if tracing.trouble:
        text = f"{tracing.trouble.sentence} {text}"
    commands = ("confirm_cell", _("Confirm (Enter)")), ("next_doubt", _("Next Cell (N)"))
    return Standing(title, text, Tone.INFO, commands)


def _of_trouble(trouble: Trouble) -> Standing:
    corners = "set_corners", _("Set Corners…")
    if trouble == Trouble.NO_GRID:
        text = _("If the picture shows a board, set its four corners to have it read again.")
        return Standing(_("No grid was found"), text, Tone.BAD, (corners,))
    if trouble == Trouble.CUT_OFF:
        text = _(
            "Open a picture of the whole board, or resize this board and draw the rest. If nothing "
            "is missing, set the board's corners."
        )
        commands = ("resize", _("Resize…")), corners
        return Standing(_("The board is cut off"), text, Tone.BAD, commands)
    if trouble == Trouble.OTHER_PUZZLE:
        text = _(
            "The grid has no Evolomino arrows that could be read. If it is an Evolomino, set its "
            "corners to have it read again, or draw over the picture."
        )
        return Standing(_("This looks like another kind of puzzle"), text, Tone.BAD, (corners,))
    text = _("Only one board was read. If you meant another, set the corners on that board.")
    commands = ("play", _("Play")), corners
    return Standing(_("The picture has several boards"), text, Tone.INFO, commands)


def _of_verdict(report: Report) -> Standing:
    if report.verdict == Verdict.UNIQUE:
        text = _("The puzzle has exactly one solution, and no cell is left to check.")
        return Standing(_("Ready to play"), text, Tone.GOOD, (("play", _("Play (F2)")),))
    if report.conflict or report.waiting or report.verdict == Verdict.NONE:
        text = _(
            "A clue or an arrow is probably misread or missing. Compare the board with the "
            "picture, starting at any marked cells."
        )
        return Standing(_("The puzzle has no solution as it is"), text, Tone.BAD)
    anyway = (("play", _("Play Anyway")),)
    if report.verdict == Verdict.MULTIPLE:
        text = _(
            "A clue or an arrow is probably missing. Compare the board with the picture, starting "
            "at any marked cells."
        )
        return Standing(_("The puzzle has several solutions"), text, Tone.INFO, anyway)
    if report.verdict or report.reason:
        text = _(
            "The solver could not tell in time whether the puzzle is unique. Compare the board "
            "with the picture."
        )
        return Standing(_("Undecided"), text, Tone.INFO, (("verify", _("Verify")), *anyway))
    return Standing(_("Checking…"), "", Tone.INFO)
