"""The names of the tasks, and the sentences about an offer."""

from evolomino.generate.proposing import Task
from evolomino.language import _, ngettext
from evolomino.puzzle import Puzzle
from evolomino_gui.workspace.drawing import Drawing
from evolomino_gui.workspace.offers import Offer


def doing(task: Task) -> str:
    return {
        Task.FINISH: _("Finishing your draft…"),
        Task.REFILL: _("Refilling the selection…"),
        Task.MAKE_UNIQUE: _("Adding clues…"),
        Task.SPARE: _("Looking for spare clues…"),
        Task.EASIER: _("Making the puzzle easier…"),
        Task.HARDER: _("Making the puzzle harder…"),
        Task.REGRADE: _("Changing the grade…"),
    }[task]


def failure(task: Task) -> str:
    return {
        Task.FINISH: _("Could not finish the draft"),
        Task.REFILL: _("Could not refill the selection"),
        Task.MAKE_UNIQUE: _("Could not make the puzzle unique"),
        Task.SPARE: _("Could not remove a clue"),
        Task.EASIER: _("Could not make the puzzle easier"),
        Task.HARDER: _("Could not make the puzzle harder"),
        Task.REGRADE: _("Could not change the grade"),
    }[task]


def name_of(offer: Offer) -> str:
    return _("Offer {number}").format(number=offer.number)


def standing_of(offer: Offer, draft: Drawing) -> str:
    """A word or two for its small board, unless it is simply an offer for this draft."""
    if offer.proposal.puzzle == draft.puzzle:
        return _("Applied")
    return "" if offer.is_for(draft) else _("Older draft")


def about(offer: Offer, draft: Drawing) -> str:
    proposal = offer.proposal
    brief = offer.order.brief
    unique = _("This offer is {grade}, and has exactly one solution.")
    lines = [unique.format(grade=proposal.grade.label)]
    if brief.task not in (Task.EASIER, Task.HARDER) and proposal.grade != brief.grade:
        missed = _("You asked for {grade}. Another offer may reach that grade.")
        lines.append(missed.format(grade=brief.grade.label))
    lines += _changes(brief.puzzle, proposal.puzzle)
    if proposal.split_chain:
        lines.append(_("Your blocks did not fit on one arrow, so this offer puts them on several."))
    if proposal.puzzle == draft.puzzle:
        lines.append(_("You have applied this offer."))
    elif not offer.is_for(draft):
        lines.append(_("This offer is for an older draft. Apply would replace your later edits."))
    return "\n".join(lines)


def _changes(before: Puzzle, after: Puzzle) -> list[str]:
    lines = []
    if added := _only_in(after, before):
        lines.append(_("Added: {things}.").format(things=added))
    if removed := _only_in(before, after):
        lines.append(_("Removed: {things}.").format(things=removed))
    return lines


def _only_in(puzzle: Puzzle, other: Puzzle) -> str:
    arrows = len(set(puzzle.arrows) - set(other.arrows))
    givens = len(puzzle.givens - other.givens)
    shaded = len(puzzle.shaded - other.shaded)
    counted = (
        (arrows, ngettext("{n} arrow", "{n} arrows", arrows)),
        (givens, ngettext("{n} given", "{n} givens", givens)),
        (shaded, ngettext("{n} shaded cell", "{n} shaded cells", shaded)),
    )
    # Translators: this stands between the items of a list.
    return _(", ").join(text.format(n=count) for count, text in counted if count)
