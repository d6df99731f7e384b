"""Suppose a mark, follow the direct techniques, and come to a failure that can be seen."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from evolomino.deduce.knowledge.blocks import Block, Facts
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.solving.derivation import Derivation, Used
from evolomino.deduce.solving.moves import effort_of, step_of
from evolomino.deduce.techniques.catalogue import (
    LONG_WHAT_IF,
    SEARCHES,
    TECHNIQUES,
    WHAT_IF,
    Lead,
    leads,
)
from evolomino.deduce.techniques.finding import Evidence, Finding
from evolomino.deduce.telling.step import Grade, Step
from evolomino.geometry.bitboard import indices, union
from evolomino.language import _

SHORT, LONGEST = 3, 16
"""The most consequences between the supposition and the failure."""
_MOST_ROUNDS = 18
_CHAINS_COMPARED = 2
_MOST_OWNERS = 8


class Guess(NamedTuple):
    supposed: Finding
    concluded: Finding
    """What is proved if the supposition fails."""


def guess_at_cell(cell: int, *, is_square: bool) -> Guess:
    if is_square:
        first = _("Suppose that the bracketed cell is a square.")
        last = _("A square in the bracketed cell leads to a failure, so the cell is empty.")
    else:
        first = _("Suppose that the bracketed cell is empty.")
        last = _("Leaving the bracketed cell empty leads to a failure, so it is a square.")
    squares, dots = (cell, 0) if is_square else (0, cell)
    supposed = Finding(WHAT_IF, cell, partial(Evidence, first, cell), squares, dots)
    return Guess(supposed, Finding(WHAT_IF, cell, partial(Evidence, last, cell), dots, squares))


def guess_at_owner(group: int, block: Block) -> Guess:
    first = _("Suppose that the highlighted squares belong to a block on the dashed arrow cell.")
    last = _("That leads to a failure, so no block on the dashed cell has the highlighted squares.")
    owned, barred = (((block.anchor, facts),) for facts in (Facts(group), Facts(limit=~group)))
    supposed = Finding(
        WHAT_IF, group, partial(Evidence, first, group, block.bit), block.bit, facts=owned
    )
    return Guess(
        supposed, Finding(WHAT_IF, group, partial(Evidence, last, group, block.bit), facts=barred)
    )


class Refutation(NamedTuple):
    guess: Guess
    premises: Sequence[Used]
    """What was seen before anything was supposed."""
    chain: Sequence[Used]
    """The supposition, its consequences, and the failure."""

    @property
    def technique(self) -> str:
        return WHAT_IF if len(self.chain) - 2 <= SHORT else LONG_WHAT_IF

    @property
    def effort(self) -> float:
        return TECHNIQUES[self.technique].score + sum(
            effort_of(used.lead.finding) for used in self.chain[1:]
        )

    @property
    def conclusion(self) -> Finding:
        return self.guess.concluded._replace(technique=self.technique)

    @property
    def step(self) -> Step:
        chain = tuple(step_of(used.lead.finding, used.position) for used in self.chain)
        return replace(
            step_of(self.conclusion, self.chain[0].position), chain=chain, effort=self.effort
        )


class Trial:
    """A supposition, and what has followed from it so far."""

    def __init__(self, before: Derivation, guess: Guess) -> None:
        self._guess = guess
        self.failure: Lead | None = None
        self._derivation, self._begins = before.branch(), before.rounds
        self._derivation.take([Lead(guess.supposed, lambda _position: [guess.supposed])])

    def advance(self) -> bool:
        """Follow one more round. False if nothing follows."""
        found: list[Lead] = []
        for grade in SEARCHES:
            # The hard techniques are dear, and wait until the others have nothing more.
            if grade == Grade.HARD and found:
                break
            found += leads(self._derivation.position, grade)
            if failures := [lead for lead in found if lead.finding.fails]:
                self.failure = min(failures, key=lambda lead: effort_of(lead.finding))
                return True
        if found:
            self._derivation.take(found)
        return bool(found)

    def fails(self, rounds: int = _MOST_ROUNDS) -> bool:
        for _round in range(rounds):
            if self.failure or not self.advance():
                break
        return self.failure is not None

    def refutation(self, start: Position) -> Refutation | None:
        """None if it is too long to follow."""
        assert self.failure
        proof = self._derivation.proof_of(
            self.failure, start, lambda used: used.round == self._begins
        )
        chain = [used for used in proof if used.round >= self._begins]
        is_whole = chain[0].lead.finding.technique == WHAT_IF
        return (
            Refutation(self._guess, proof[: -len(chain)], chain)
            if is_whole and len(chain) - 2 <= LONGEST
            else None
        )


def guesses(
    position: Position, solution: int, distance: Callable[[int], int]
) -> Iterator[list[Guess]]:
    """In the order that people try them: busy cells, the other cells, and last owners.

    What agrees with `solution` cannot fail, so leaving that out changes nothing but the time.
    """
    board, blocks = position.board, position.blocks.values()

    def at_cells(cells: int) -> list[Guess]:
        bits = sorted(
            (1 << n for n in indices(cells)), key=lambda bit: (not bit & solution, distance(bit))
        )
        return [guess_at_cell(bit, is_square=not bit & solution) for bit in bits]

    cells = position.open & union(block.room for block in blocks)
    busy = cells & (board.border(position.squares) | position.setting.on_arrows)
    yield at_cells(busy)
    yield at_cells(cells & ~busy)
    owners = {
        group: [block for block in blocks if block.room & group] for group in position.reachers
    }
    yield [
        guess_at_owner(group, block)
        for group in sorted(owners, key=lambda group: len(owners[group]))
        for block in owners[group]
        if len(owners[group]) <= _MOST_OWNERS and not board.flood(group, solution) & block.bit
    ]


def shortest_refutation(
    stuck: Derivation, start: Position, tried: Sequence[Guess], limit: int
) -> Refutation | None:
    """Of the suppositions that fail soonest, the easiest. None if the work passes `limit`."""
    setting, found = start.setting, list[Refutation]()
    trials: Iterable[Trial] = (Trial(stuck, guess) for guess in tried)
    for number in range(_MOST_ROUNDS):
        going = []
        for trial in trials:
            if setting.work > limit or len(found) >= (_CHAINS_COMPARED if number < 2 else 1):
                break
            if trial.advance() and not trial.failure:
                going.append(trial)
            elif trial.failure and (refutation := trial.refutation(start)):
                found.append(refutation)
        if found:
            return min(found, key=lambda each: each.effort)
        trials = going
    return None
