"""The short cuts that only a large board takes: rooms kept from before, plains and scopes."""

from collections import Counter
from itertools import islice
from random import Random

import pytest

from evolomino import GeneratorSettings, Marks, Puzzle, generate_puzzle, is_solved
from evolomino.budget import Budget
from evolomino.deduce.knowledge import plains
from evolomino.deduce.knowledge import position as position_module
from evolomino.deduce.knowledge.bounds import NO_BOUND
from evolomino.deduce.knowledge.plains import WIDE_OPEN, Plains
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.solving.reasoner import Reasoner
from evolomino.deduce.techniques.finding import Finding
from evolomino.deduce.techniques.leads import simplest_leads
from tests.library.deduce.evidence import Reader, block_at

SIDE = 24
ARROWS = 18
STEPS_CHECKED = 80


def airy_puzzle(seed):
    """With one of its solutions. Most of the planted arrows are taken out, which leaves a plain."""
    settings = GeneratorSettings(unique=False, plantings=1, quick_givens=0.6, quick_shading=0.15)
    made = generate_puzzle(SIDE, SIDE, seed=seed, settings=settings)
    arrows = made.puzzle.arrows[:ARROWS]
    anchors = [cell for arrow in arrows for cell in arrow if cell in made.solution]
    solution = frozenset().union(*(block_at(anchor, made.solution) for anchor in anchors))
    puzzle = Puzzle(SIDE, SIDE, arrows, made.puzzle.shaded, made.puzzle.givens & solution)
    assert is_solved(puzzle, solution)
    return puzzle, solution


def built_afresh(puzzle, position):
    """From the same marks and facts, with no short cut."""
    board = position.board
    marks = Marks(board.cells(position.squares), board.cells(board.all & ~position.possible))
    all_facts = Finding(None, None, None, facts=tuple(position.facts.items()))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(position_module, "WIDE_OPEN", NO_BOUND)
        patch.setattr(plains, "_LARGE_FLOOD", NO_BOUND)
        return Position.of(puzzle, marks).after([all_facts])


@pytest.fixture
def short_cuts(monkeypatch):
    """How often each was taken."""
    taken = Counter()
    will_do, flood = position_module._will_do, Plains.flood

    def counted_will_do(old, new):
        is_kept = will_do(old, new)
        taken["room kept"] += is_kept and old != new
        return is_kept

    def counted_flood(self, bit, within):
        near = self._board.spread(bit, within, plains._STEPS_TO_A_PLAIN)
        taken["plain reused"] += any(plain & near for plain in self._plains)
        return flood(self, bit, within)

    monkeypatch.setattr(position_module, "_will_do", counted_will_do)
    monkeypatch.setattr(Plains, "flood", counted_flood)
    return taken


def moves_with_no_guess(puzzle, solution):
    reasoner = Reasoner(puzzle, Marks(), solution, Budget(), work=0)
    while moves := reasoner.routine_moves() + reasoner.reason():
        yield from moves


@pytest.mark.parametrize("seed", range(3))
def test_the_steps_on_a_large_board_check_out(seed, short_cuts):
    puzzle, solution = airy_puzzle(seed)
    reader = Reader(puzzle, [solution])
    for move in islice(moves_with_no_guess(puzzle, solution), STEPS_CHECKED):
        reader.check(move.step())
        short_cuts["narrow scope"] += len(move.position.scope) < len(puzzle.arrows)
    assert set(+short_cuts) == {"room kept", "plain reused", "narrow scope"}


def positions_on_the_way(puzzle, solution, random):
    """By turns, what the techniques find and a few marks of a player who is right."""
    position = Position.of(puzzle)
    board = position.board
    squares = board.mask(solution)
    cells = sorted(board.cells(position.open))
    random.shuffle(cells)
    marks_a_turn = 12
    for start in range(0, len(cells), marks_a_turn):
        position = position.after(lead.finding for lead in simplest_leads(position))
        yield position
        marked = board.mask(cells[start : start + marks_a_turn])
        position = position.marked(marked & squares, marked & ~squares)
        yield position


@pytest.mark.parametrize("seed", range(3))
def test_a_position_reached_by_changes_agrees_with_one_built_afresh(seed, short_cuts):
    puzzle, solution = airy_puzzle(seed)
    for position in positions_on_the_way(puzzle, solution, Random(seed)):
        fresh = built_afresh(puzzle, position)
        assert (position.cores, position.free) == (fresh.cores, fresh.free)
        assert (position.claimed, position.reachable) == (fresh.claimed, fresh.reachable)
        in_chains = {block.anchor: block for chain in position.chains for block in chain.blocks}
        assert in_chains == position.blocks
        assert position.blocks.keys() == fresh.blocks.keys()
        for anchor, exact in fresh.blocks.items():
            block = position.blocks[anchor]
            if exact.room.bit_count() > WIDE_OPEN:
                assert not exact.room & ~block.room
                assert block._replace(room=exact.room, strays=exact.strays) == exact
            else:
                assert block == exact
    assert set(+short_cuts) == {"room kept", "plain reused"}
