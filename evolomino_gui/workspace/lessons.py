"""The tiny boards that teach the rules."""

from typing import NamedTuple

from evolomino.entry import Entry
from evolomino.formats.native import entry_from
from evolomino.language import _


class Lesson(NamedTuple):
    entry: Entry
    task: str
    moral: str


def lessons() -> list[Lesson]:
    return [
        Lesson(
            _board(_("Two blocks to an arrow"), "o..o", "0,0 RR"),
            _(
                "Squares that share a side form a block, and each arrow must pass through at least "
                "two blocks. This arrow has only one so far. Click the cell at its tip."
            ),
            _("The arrow now passes through a block of one square, then a block of two."),
        ),
        Lesson(
            _board(_("One square on an arrow"), "o../o../##o", "0,0 RR"),
            _(
                "Each block has exactly one square on an arrow. The block at the bottom right has "
                "none yet. Draw squares to join it to the arrow, without touching the other block."
            ),
            _("Each block rests on the arrow with just one square."),
        ),
        Lesson(
            _board(_("One square more"), "o.o.o/#..../#.#..", "0,0 RRRR"),
            _(
                "Along an arrow, each block has one square more than the block before. The first "
                "has one square, so the second needs two and the third three. Blocks may not "
                "touch."
            ),
            _("Sizes 1, 2, 3: each block is the one before plus one square."),
        ),
        Lesson(
            _board(_("No turning, no flipping"), "##.#.#/o...../oo.##o", "1,0 RRRR"),
            _(
                "The next block must hold the same L, facing the same way, plus one square. The L "
                "may slide up or down too. Hold Ctrl and drag the L to where it fits, beside the "
                "lone square."
            ),
            _(
                "The shape slides, but never turns or flips. Any of its squares may be on the "
                "arrow: the first L has its top there, and the second its corner."
            ),
        ),
        Lesson(
            _board(_("Any square on the arrow"), "o...#/oo#.#/###.o", "0,0 RRR"),
            _(
                "This time the copy of the L cannot lie on the arrow at all. Put it where it fits. "
                "Then add the one square that joins it to the arrow."
            ),
            _("Even the new square may be the one on the arrow."),
        ),
        Lesson(
            _board(
                _("Dots and hints"),
                "...../...../.o.o./o...#/...o.",
                "0,0 RR",
                "4,0 UURRRDD",
            ),
            _(
                "Now a whole puzzle. Right-click a cell to put a dot where you know there is no "
                "square. If you are stuck, press Hint. A good start: the shortest arrow."
            ),
            _("You now know every rule. The library has puzzles from easy to expert."),
        ),
    ]


def _board(title: str, picture: str, *arrows: str) -> Entry:
    return entry_from({"title": title, "board": picture.split("/"), "arrows": list(arrows)})
