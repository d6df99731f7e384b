"""What each symbol on a page means, beside a tiny picture of it."""

from collections.abc import Iterator
from typing import NamedTuple

from evolomino.deduce.telling.step import BARRED, BEYOND_ITS_LIMIT, NEW_SQUARE, NO_SIZE
from evolomino.language import _
from evolomino.puzzle import Marks, Puzzle
from evolomino_gui.board.scene import Ghost, Lettered, Overlay, Scene
from evolomino_gui.frame.steps.pages import StepPage
from evolomino_gui.frame.steps.picturing import LETTER, PENCIL_MARK

_CELL = (0, 0)
_ONE = frozenset([_CELL])


class Symbol(NamedTuple):
    picture: Scene
    meaning: str


def legend_of(page: StepPage) -> Iterator[Symbol]:
    """Only the symbols that are on the page."""
    overlay = page.overlay
    if overlay.bracketed:
        yield _symbol(Overlay(bracketed=_ONE), _("The cell in question"))
    for number, cause in enumerate(page.causes, 1):
        yield _symbol(Overlay(tags={_CELL: str(number)}), cause)
    for each in {each.letter: each for each in overlay.lettered}.values():
        if each.room:
            wash = Overlay(lettered=(Lettered(each.letter, frozenset(), _ONE, None),))
            yield _symbol(wash, _about_room(each, page))
    if any(ghost.cells for ghost in overlay.tried) or page.cases:
        yield _symbol(Overlay(tried=(Ghost(_ONE),)), _about_ghosts(page))
    if any(ghost.layer for ghost in overlay.tried):
        yield _symbol(Overlay(tried=(Ghost(_ONE, layer=1),)), _("The other place"))
    if overlay.supposed.squares:
        meaning = _("A square in this what-if") if page.is_what_if else _("A square, proved first")
        yield _symbol(Overlay(supposed=Marks(squares=_ONE)), meaning)
    if overlay.supposed.dots:
        meaning = _("Empty in this what-if") if page.is_what_if else _("Empty, proved first")
        yield _symbol(Overlay(supposed=Marks(dots=_ONE)), meaning)
    if overlay.routine:
        yield _symbol(Overlay(routine=_ONE), _("Plainly empty: no block can take it"))
    if any(cells & page.scene.squares for _anchor, cells in overlay.owners):
        symbol = thread_symbol()
        yield symbol._replace(meaning=page.about_threads or symbol.meaning)
    yield from _pencil_marks(overlay)
    yield from _signs(page)


def thread_symbol() -> Symbol:
    far_end = frozenset([(0, 2)])
    thread = Overlay(owners=((_CELL, far_end),))
    picture = Scene(Puzzle(1, 3), Marks(_ONE | far_end), overlays=(thread,))
    return Symbol(picture, _("One block, not yet joined"))


def _about_ghosts(page: StepPage) -> str:
    if page.cases:
        return _("The shape in question")
    # A step that brings no ghosts gets that of the block on the cell in question.
    return page.about_ghosts or _("The block, with a square here")


def _about_room(thing: Lettered, page: StepPage) -> str:
    if thing.letter not in LETTER.findall(page.text):
        return _("The room that this block has")
    if thing.cells:
        return _("The room that {letter} has").format(letter=thing.letter)
    return _("Area {letter}").format(letter=thing.letter)


def _pencil_marks(overlay: Overlay) -> Iterator[Symbol]:
    if any(PENCIL_MARK.fullmatch(str(text)) for text in overlay.numbers.values()):
        yield _symbol(Overlay(numbers={_CELL: "2-3"}), _("The sizes that a block here can have"))
    if NO_SIZE in overlay.numbers.values():
        yield _symbol(Overlay(numbers={_CELL: NO_SIZE}), _("No size is left for a block here"))


def _signs(page: StepPage) -> Iterator[Symbol]:
    overlays = (page.overlay, *(case.overlay for case in page.cases))
    written = "".join(str(text) for each in overlays for text in each.numbers.values())
    meanings = {
        NEW_SQUARE: _("New: the block before has no such square"),
        BARRED: _("Left out: it touches other squares"),
        BEYOND_ITS_LIMIT: _("Left out: the block would get too large, or not match"),
        "≥": _("At least so many squares"),
        "≤": _("At most so many squares"),
        "↕": _("The number counts rows"),
        "↔": _("The number counts columns"),
    }
    for sign, meaning in meanings.items():
        if sign in written:
            yield _symbol(Overlay(numbers={_CELL: sign}), meaning)


def _symbol(overlay: Overlay, meaning: str) -> Symbol:
    return Symbol(Scene(Puzzle(1, 1), overlays=(overlay,)), meaning)
