"""Why a pencil mark is struck out: at that size, a block can have no neighbour.

Of two neighbours, one often nearly fills its room, and so has few shapes. Each of them is tried.
"""

from collections.abc import Iterator
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from evolomino.deduce.knowledge.blocks import Block
from evolomino.deduce.knowledge.bounds import Bound, at_least
from evolomino.deduce.knowledge.chain import AFTER, BEFORE, Chain
from evolomino.deduce.telling.evidence import Evidence, clash_at
from evolomino.deduce.telling.measures import amount, label, noted
from evolomino.deduce.telling.names import Names
from evolomino.deduce.telling.step import MOST_CASES, Case, Shows
from evolomino.geometry.bitboard import Bitboard, first_bit, indices, shifted, union
from evolomino.geometry.copies import shifts_into
from evolomino.language import _

# Nobody sees all the shapes of a larger block.
_LARGEST = 12
# With more places for the neighbour, one of them nearly always suits.
_MOST_PLACES = 3
# While a proof is shortened, the same few hundred rooms come up thousands of times.
_ROOMS_REMEMBERED = 2048


class _Trial(NamedTuple):
    """One of two neighbours at one size, with all its shapes in the room that the other leaves."""

    block: Block
    room: int
    size: int
    shapes: tuple[int, ...]
    other: Block
    direction: int
    """From `block` to `other`."""

    @property
    def cases(self) -> int:
        """It takes one to show that there is no shape."""
        return max(1, len(self.shapes))


class Misfit(NamedTuple):
    """A size at which the block at `place` can have no neighbour in that direction."""

    chain: Chain
    place: int
    size: int
    direction: int
    right_sized: list[int]
    """The places where the neighbour could have one square less or more."""
    wrong_sized: list[int]
    trials: list[_Trial]
    """One for each place of the right size."""

    @property
    def cases(self) -> int:
        return sum(trial.cases for trial in self.trials)


def misfit_of(chain: Chain, place: int, size: int, direction: int) -> Misfit | None:
    """None if a shape can have a neighbour, or if there are too many cases to list."""
    if size > _LARGEST or chain.gaps[place]:
        return None
    right_sized = []
    wrong_sized = []
    for other in chain.neighbours(place, direction):
        if chain.own_sizes[other] >> (size + direction) & 1:
            right_sized.append(other)
        else:
            wrong_sized.append(other)
    # All the wrong sizes share one case.
    cases_left = MOST_CASES - 1 if wrong_sized else MOST_CASES
    if not 0 < len(right_sized) <= _MOST_PLACES or any(chain.gaps[each] for each in right_sized):
        return None
    trials = []
    for other in right_sized:
        trial = min(
            _trial_of(chain, place, size, other),
            _trial_of(chain, other, size + direction, place),
            key=lambda each: len(each.shapes),
        )
        cases_left -= trial.cases
        if cases_left < 0 or any(_suits(chain.board, trial, shape) for shape in trial.shapes):
            return None
        trials.append(trial)
    return Misfit(chain, place, size, direction, right_sized, wrong_sized, trials)


def _trial_of(chain: Chain, place: int, size: int, other: int) -> _Trial:
    block = chain.blocks[place]
    room = chain.room_beside(other, place)
    shapes = _first_shapes(chain.board, block.core, room, block.strays, size)
    direction = AFTER if other > place else BEFORE
    return _Trial(block, room, size, shapes, chain.blocks[other], direction)


@lru_cache(_ROOMS_REMEMBERED)
def _first_shapes(board: Bitboard, core: int, room: int, strays: int, size: int) -> tuple[int, ...]:
    """They stop at one more than can be listed."""
    return tuple(islice(_shapes(board, core, room, strays, size), MOST_CASES + 1))


def _shapes(board: Bitboard, begun: int, room: int, strays: int, size: int) -> Iterator[int]:
    """Each way to grow `begun` to that size. It takes in the strays that it touches."""
    if begun.bit_count() == size:
        yield begun
    elif begun.bit_count() < size <= board.flood(begun, room).bit_count():
        cell = first_bit(board.border(begun) & room & ~begun)
        yield from _shapes(board, board.flood(begun | cell, strays), room, strays, size)
        yield from _shapes(board, begun, room & ~cell, strays, size)


def _room_left(board: Bitboard, other: Block, shape: int) -> int:
    return board.flood(other.bit, other.room & ~board.grown(shape))


def _is_crowded(board: Bitboard, trial: _Trial, shape: int) -> bool:
    return _room_left(board, trial.other, shape).bit_count() < trial.size + trial.direction


def _suits(board: Bitboard, trial: _Trial, shape: int) -> bool:
    if _is_crowded(board, trial, shape):
        return False
    other = trial.other
    room = _room_left(board, other, shape)
    if trial.direction == AFTER:
        shifts = shifts_into(shape, room, meeting=board.grown(other.bit))
        return any((other.core & ~shifted(shape, shift)).bit_count() <= 1 for shift in shifts)
    smaller = (shape & ~(1 << new_square) for new_square in indices(shape))
    return any(
        not other.core & ~shifted(earlier, shift)
        for earlier in filter(board.is_connected, smaller)
        for shift in shifts_into(earlier, room, meeting=other.bit)
    )


def no_shape(misfit: Misfit, names: Names) -> Evidence:
    block = misfit.chain.blocks[misfit.place]
    name = names.block(block, block.room)
    text = _("{block} must have size {n}, but {misfit}.")
    reason = text.format(block=name, n=misfit.size, misfit=_none_fits(misfit, names))
    brief = _("{block} must have size {n}, and no such shape suits its neighbour.")
    evidence = _with_cases(misfit, reason, brief.format(block=name, n=misfit.size))
    return evidence._replace(clash=clash_at(block))


def another_size(misfit: Misfit, bound: Bound, names: Names) -> Evidence:
    def ground(names: Names) -> str:
        return _("since {misfit}").format(misfit=_none_fits(misfit, names))

    block = misfit.chain.blocks[misfit.place]
    names.remember_ground(block, bound, ground)
    claim = noted(misfit.chain, misfit.place, bound, names)
    # The shapes lie in the room that it had before.
    names.letter_of(block, block.room)
    reason = _("{claim}, {ground}.").format(claim=claim, ground=ground(names))
    evidence = _with_cases(misfit, reason, _("{claim}.").format(claim=claim))
    return evidence._replace(numbers=[(block.anchor, label(bound))])


def _none_fits(misfit: Misfit, names: Names) -> str:
    board = misfit.chain.board
    is_crowded = all(
        _is_crowded(board, trial, shape) for trial in misfit.trials for shape in trial.shapes
    )
    if is_crowded and misfit.direction == AFTER:
        text = _("{n} leaves the next block, in {letter}, no room for {other}")
    elif is_crowded:
        text = _("{n} leaves the previous block, in {letter}, no room for {other}")
    elif misfit.direction == AFTER:
        text = _("no shape of {n} fits the next block, in {letter}")
    else:
        text = _("no shape of {n} fits the previous block, in {letter}")
    area = union(misfit.chain.room_beside(misfit.place, other) for other in misfit.right_sized)
    letter = names.letter_of_area(area)
    return text.format(n=misfit.size, other=misfit.size + misfit.direction, letter=letter)


def _with_cases(misfit: Misfit, reason: str, brief: str) -> Evidence:
    chain = misfit.chain
    cases = [case for trial in misfit.trials for case in _cases_of(chain.board, trial)]
    if misfit.wrong_sized:
        cases.append(_wrong_sizes(misfit))
    return Evidence(
        reason,
        chain.blocks[misfit.place].core,
        union(chain.blocks[other].bit for other in misfit.right_sized),
        cases,
        briefs=[brief],
    )


def _cases_of(board: Bitboard, trial: _Trial) -> Iterator[Case]:
    other = trial.other
    if not trial.shapes:
        yield _case(board, other.core, trial.block, trial.room, trial.size, _("No room for {n}"))
    for shape in trial.shapes:
        if _is_crowded(board, trial, shape):
            text = _("No room for {n}")
        elif trial.direction == AFTER:
            text = _("No next block fits")
        else:
            text = _("No previous block fits")
        room = _room_left(board, other, shape)
        yield _case(board, shape, other, room, trial.size + trial.direction, text)


def _case(board: Bitboard, shape: int, other: Block, room: int, size: int, text: str) -> Case:
    """Beside that shape, `other` cannot have that size."""
    return Case(
        Shows.NO_NEIGHBOUR,
        text.format(n=size),
        (board.cells(shape),),
        board.cells(other.bit),
        board.cells(room),
        numbers=((board.cell(other.anchor), str(size)),),
    )


def _wrong_sizes(misfit: Misfit) -> Case:
    chain = misfit.chain
    wanted = misfit.size + misfit.direction
    numbers = []
    for other in misfit.wrong_sized:
        most = chain.own_most(other)
        bound = most if most.value < wanted else chain.own_least(other)
        numbers.append((chain.board.cell(chain.blocks[other].anchor), label(bound)))
    text = _("Cannot have {amount}").format(amount=amount(at_least(wanted)))
    clash = frozenset(cell for cell, _label in numbers)
    return Case(Shows.WRONG_SIZE, text, clash=clash, numbers=tuple(numbers))
