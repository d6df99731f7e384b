"""Words for screen readers and the status bar."""

from PySide6.QtGui import QAccessible, QAccessibleAnnouncementEvent
from PySide6.QtWidgets import QWidget

from evolomino.formats.directions import directions_of
from evolomino.language import _
from evolomino.puzzle import Cell, cell_name
from evolomino_gui.board.scene import Scene


def announce(widget: QWidget, text: str) -> None:
    if QAccessible.isActive():
        QAccessible.updateAccessibility(QAccessibleAnnouncementEvent(widget, text))


def describe_cell(scene: Scene, cell: Cell) -> str:
    puzzle = scene.puzzle
    contents = (
        (_("shaded"), puzzle.shaded),
        (_("given"), puzzle.givens),
        (_("square"), scene.marks.squares),
        (_("dot"), scene.marks.dots),
    )
    words = [word for word, cells in contents if cell in cells] or [_("empty")]
    if arrow := puzzle.arrow_at.get(cell):
        onward = {
            "U": _("arrow going up"),
            "D": _("arrow going down"),
            "L": _("arrow going left"),
            "R": _("arrow going right"),
        }
        if cell == arrow[-1]:
            words.append(_("arrow head"))
        else:
            words.append(onward[directions_of(arrow)[arrow.index(cell)]])
        if cell == arrow[0]:
            words.append(_("arrow tail"))
    if cell in scene.locked:
        words.append(_("locked") if cell in puzzle.clues else _("locked to stay empty"))
    notes = scene.marks.notes
    words += [_("colour {number}").format(number=n) for noted, n in notes.colours if noted == cell]
    for (first, second), same_block in sorted(each for each in notes.borders if cell in each[0]):
        text = _("same block as {cell}") if same_block else _("not in the same block as {cell}")
        words.append(text.format(cell=cell_name(second if first == cell else first)))
    if any(cell in overlay.mistakes for overlay in scene.overlays):
        words.append(_("wrong"))
    if cell in scene.trial_levels:
        words.append(_("in a trial"))
    if any(cell in overlay.bracketed for overlay in scene.overlays):
        words.append(_("pointed out"))
    lettered = (each for overlay in scene.overlays for each in overlay.lettered if each.badge)
    words += [each.letter for each in lettered if cell in (each.cells or each.room)]
    if any(cell in overlay.faults for overlay in scene.overlays):
        words.append(_("part of a broken rule"))
    description = _(", ").join(words)
    return f"{cell_name(cell)}: {description}"
