"""Letters for the things that a step speaks of, so that its words can be tied to the board."""

from collections.abc import Callable
from string import ascii_uppercase

from evolomino.deduce.knowledge.blocks import Block
from evolomino.deduce.knowledge.bounds import Bound
from evolomino.deduce.telling.step import Name
from evolomino.geometry.bitboard import Bitboard, first_bit
from evolomino.language import _

LARGEST_ROOM_SHOWN = 24
"""In cells, for a room that a step does not count. A larger one would hide what matters."""


class Names:
    """A thing keeps its letter through all the steps of one hint or one "what if".

    Each method gives the words for a thing, and notes that the current step speaks of it.
    """

    def __init__(self, board: Bitboard, givens: int) -> None:
        self._board = board
        self._givens = givens
        self._letters: dict[tuple[str, int], str] = {}
        self._in_step: dict[str, Name] = {}
        self._grounds: dict[tuple[int, Bound], Callable[[Names], str]] = {}
        self._dots = 0
        self._supposed = 0
        self.supposes_a_block = False
        """Whether the current step speaks of a block on a cell that it proves empty."""

    def begin_step(self, dots: int, supposed: int = 0) -> None:
        """`supposed` is the square of a "what if" that the step sums up."""
        self._in_step = {}
        self._dots = dots
        self._supposed = supposed
        self.supposes_a_block = False

    @property
    def in_step(self) -> tuple[Name, ...]:
        return tuple(self._in_step[letter] for letter in sorted(self._in_step))

    def block(self, block: Block, room: int = 0) -> str:
        """Give `room` if the step rests on it."""
        letter = self.letter_of(block, room)
        if block.core == self._supposed:
            # Its letter would have to stand on the cell in question.
            return _("this block")
        if block.known:
            return _("block {letter}").format(letter=letter)
        if block.bit & self._dots:
            self.supposes_a_block = True
            return _("this block")
        return _("any block at {letter}").format(letter=letter)

    def letter_of(self, block: Block, room: int = 0) -> str:
        return self._note(("block", block.anchor), block.core, room)

    def letter_of_area(self, area: int) -> str:
        """For a block that is somewhere in it."""
        return self._note(("area", area), 0, area)

    def squares(self, group: int, room: int = 0) -> str:
        """Touching squares that are not yet joined to an arrow."""
        letter = self._note(("group", first_bit(group)), group, room)
        if group.bit_count() > 1:
            return _("group {letter}").format(letter=letter)
        if group & self._givens:
            return _("given {letter}").format(letter=letter)
        return _("square {letter}").format(letter=letter)

    def arrow(self, cells: int) -> str:
        return _("arrow {letter}").format(letter=self._note(("arrow", cells), cells, 0))

    def remember_ground(self, block: Block, bound: Bound, ground: Callable[["Names"], str]) -> None:
        """A later step that rests on this bound can then give its reason in passing."""
        self._grounds[block.anchor, Bound(bound.measure, bound.side, bound.value)] = ground

    def ground_of(self, block: Block, own_bound: Bound) -> str:
        """Empty if no earlier step gave one."""
        ground = self._grounds.get((block.anchor, own_bound))
        return ground(self) if ground else ""

    def _note(self, key: tuple[str, int], cells: int, room: int) -> str:
        if key not in self._letters:
            self._letters[key] = ascii_uppercase[len(self._letters) % len(ascii_uppercase)]
        letter = self._letters[key]
        if room or letter not in self._in_step:
            self._in_step[letter] = Name(letter, self._board.cells(cells), self._board.cells(room))
        return letter
