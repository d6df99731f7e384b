"""Dialogs that ask for a board: a blank one's size, a random one's order, or links."""

import secrets
from typing import NamedTuple

from PySide6.QtWidgets import QPlainTextEdit, QWidget

from evolomino.deduce import Grade
from evolomino.generate.order import Order
from evolomino.generate.styles import Style
from evolomino.language import _
from evolomino.puzzle import MAX_SIDE, Puzzle
from evolomino.theme import Symmetry
from evolomino_gui.frame.dialogs.form import Form
from evolomino_gui.workspace.document import Mode

_LARGEST_SEED = 999_999_999
# A suggested seed is short enough to note down, and still seldom comes twice.
_SUGGESTED_SEEDS = 1_000_000
_USUAL_SIDE = 10
_USUAL_BATCH = 5
# The user waits behind a progress bar for the whole batch.
_LARGEST_BATCH = 500


class RandomRequest(NamedTuple):
    orders: list[Order]
    mode: Mode


def random_seed() -> int:
    return secrets.randbelow(_SUGGESTED_SEEDS)


def ask_size(parent: QWidget, like: Puzzle | None) -> Puzzle | None:
    like = like or Puzzle(_USUAL_SIDE, _USUAL_SIDE)
    form = Form(parent, _("New Puzzle"))
    width = form.number(_("Width"), like.columns, 1, MAX_SIDE)
    height = form.number(_("Height"), like.rows, 1, MAX_SIDE)
    return Puzzle(height.value(), width.value()) if form.confirmed() else None


def ask_random(parent: QWidget, last: Order | None, *, for_pack: bool) -> RandomRequest | None:
    last = last or Order(_USUAL_SIDE, _USUAL_SIDE, seed=0, grade=Grade.MEDIUM)
    form = Form(parent, _("New Random Puzzle"))
    width = form.number(_("Width"), last.columns, 1, MAX_SIDE)
    height = form.number(_("Height"), last.rows, 1, MAX_SIDE)
    grades = {"": _("Any")} | {grade.value: grade.label for grade in Grade}
    grade = form.choice(_("Difficulty"), grades, last.grade or "")
    styles = {each.value: each.label for each in Style}
    style = form.choice(_("Style"), styles, last.style or Style.CLASSIC)
    symmetries = {each.value: each.label for each in Symmetry}
    symmetry = form.choice(_("Symmetry"), symmetries, last.symmetry)
    seed = form.number(_("Seed"), random_seed(), 0, _LARGEST_SEED)
    count = form.number(_("How many"), _USUAL_BATCH, 1, _LARGEST_BATCH) if for_pack else None
    modes = {Mode.PLAY.value: _("Play the puzzle"), Mode.EDIT.value: _("Edit the puzzle")}
    mode = None if for_pack else form.choice(_("Then"), modes, Mode.PLAY)
    form.remark(
        _(
            "The seed is any number: the same seed and choices give the same puzzle. "
            "A large board can take minutes."
        )
    )
    if not form.confirmed():
        return None
    seeds = range(seed.value(), seed.value() + (count.value() if count else 1))
    order = Order(
        height.value(),
        width.value(),
        seed=seed.value(),
        grade=grade.currentData() or None,
        style=style.currentData(),
        symmetry=symmetry.currentData(),
    )
    orders = [order._replace(seed=each) for each in seeds]
    return RandomRequest(orders, Mode(mode.currentData()) if mode else Mode.PLAY)


def while_generating() -> str:
    return _("Making a puzzle. The bar starts again whenever a try comes out too easy or too hard.")


def ask_links(parent: QWidget) -> str | None:
    form = Form(parent, _("Add Links"))
    form.remark(_("Paste puzz.link links, one on each line. Words beside a link become its title."))
    links = form.add(_("Links"), QPlainTextEdit(tabChangesFocus=True), labelled=False)
    form.setMinimumWidth(560)
    return links.toPlainText() if form.confirmed() else None
