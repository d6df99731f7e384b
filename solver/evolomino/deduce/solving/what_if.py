"""Suppose a mark, follow the direct techniques, and come to a failure that can be seen."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from evolomino.deduce.grade import Grade
from evolomino.deduce.knowledge.blocks import Block, Facts
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.solving.derivation import Derivation, Used
from evolomino.deduce.solving.steps import evidence_of, step_of
from evolomino.deduce.techniques.finding import Finding, about
from evolomino.deduce.techniques.last_resorts import LONG_WHAT_IF, WHAT_IF
from evolomino.deduce.techniques.leads import DIRECT_GRADES, Lead, leads
from evolomino.deduce.techniques.technique import Finder, Looks, Technique
from evolomino.deduce.telling.evidence import Evidence, first_that_fits, said
from evolomino.deduce.telling.names import Names
from evolomino.deduce.telling.step import Step
from evolomino.geometry.bitboard import indices, union
from evolomino.language import _

SHORT = 3
"""The most consequences, between supposition and failure, that people follow in their heads."""
# Beyond this many consequences, the solver's word is of more use than the chain.
_LONGEST = 16
# A round has one consequence at least. The supposition and the failure take one each.
_MOST_ROUNDS = _LONGEST + 2
# In the first rounds failures are cheap to find, so this many are compared for the easier one.
_CHEAP_ROUNDS = 2
_FAILURES_COMPARED = 2
# Nobody tries each owner of a group that has more.
_MOST_OWNERS = 8


class Guess(NamedTuple):
    supposed: Finding
    concluded: Finding
    """What is proved if the supposition fails."""


def guess_square(cell: int) -> Guess:
    return Guess(
        Finding(WHAT_IF, cell, partial(_plain, _("suppose a square here."), cell), squares=cell),
        Finding(WHAT_IF, cell, partial(_plain, "", cell), dots=cell),
    )


def guess_empty(cell: int) -> Guess:
    return Guess(
        Finding(WHAT_IF, cell, partial(_plain, _("suppose this cell is empty."), cell), dots=cell),
        Finding(WHAT_IF, cell, partial(_plain, "", cell), squares=cell),
    )


def _plain(text: str, cell: int, names: Names) -> Evidence:
    return Evidence(text, cell)


def _guess_owner(group: int, block: Block) -> Guess:
    def show(text: str, names: Names) -> Evidence:
        reason = text.format(group=names.squares(group), letter=names.letter_of(block))
        return Evidence(reason, group, block.bit)

    suppose = partial(show, _("suppose that {group} joins {letter}."))
    conclude = partial(show, _("{group} does not join {letter}."))
    return Guess(
        Finding(WHAT_IF, group, suppose, block.bit, facts=about(block, Facts(owned=group))),
        Finding(WHAT_IF, group, conclude, facts=about(block, Facts(limit=~group))),
    )


class Refutation(NamedTuple):
    guess: Guess
    premises: Sequence[Used]
    """What was seen before anything was supposed."""
    chain: Sequence[Used]
    """The supposition, its consequences, and the failure."""

    @property
    def consequences(self) -> int:
        return len(self.chain[1:-1])

    @property
    def technique(self) -> Technique:
        return WHAT_IF if self.consequences <= SHORT else LONG_WHAT_IF

    @property
    def effort(self) -> float:
        return self.technique.score + sum(used.finding.effort for used in self.chain[1:])

    @property
    def conclusion(self) -> Finding:
        return self.guess.concluded._replace(technique=self.technique)

    @property
    def position(self) -> Position:
        """Where the supposition is made."""
        return self.chain[0].position

    def step(self, names: Names) -> Step:
        """Its own words give only the conclusion and the failure."""
        failure = self.chain[-1]
        # The failure is told first, so that what the summary speaks of gets the first letters.
        evidence_of(failure.finding, names)
        own = step_of(self.conclusion, self.position, names)
        first, *rest = (step_of(used.finding, used.position, names) for used in self.chain)
        evidence = evidence_of(failure.finding, names, self.guess.supposed.squares)
        openings = [_("otherwise {failure}")]
        if any(used.finding.marks for used in self.chain[1:]):
            openings.insert(0, _("otherwise the numbered marks follow, and {failure}"))
        summaries = [
            said(own.text, opening.format(failure=reason))
            for reason in evidence.wordings
            for opening in openings
        ]
        supposing = said(evidence_of(self.chain[0].finding, names).reason)
        by_letter = {name.letter: name for name in (*own.names, *rest[-1].names)}
        return replace(
            own,
            text=summaries[-1],
            summary=first_that_fits(*summaries),
            names=tuple(by_letter.values()),
            chain=(replace(first, text=supposing, summary=supposing), *rest),
            effort=self.effort,
        )


class Trial:
    """A supposition, and what has followed from it so far."""

    def __init__(self, before: Derivation, guess: Guess) -> None:
        self.failure: Lead | None = None
        self._guess = guess
        self._first_round = before.rounds
        self._derivation = before.branch()
        supposing = Finder(lambda _position: [guess.supposed], Looks.AT_THE_BOARD)
        self._derivation.take([Lead(guess.supposed, supposing)])

    def advance(self) -> bool:
        """Follow one more round. False if nothing follows."""
        found: list[Lead] = []
        for grade in DIRECT_GRADES:
            # The hard techniques are dear, and wait until the others have nothing more.
            if grade == Grade.HARD and found:
                break
            found += leads(self._derivation.position, grade)
            if failures := [lead for lead in found if lead.finding.fails]:
                self.failure = min(failures, key=lambda lead: lead.finding.effort)
                return True
        if found:
            self._derivation.take(found)
        return bool(found)

    def fails_within(self, rounds: int) -> bool:
        for _round in range(rounds):
            if self.failure or not self.advance():
                break
        return self.failure is not None

    def refutation(self, start: Position) -> Refutation | None:
        """None if it is too long to follow."""
        assert self.failure
        proof = self._derivation.proof_of(self.failure, start, kept_round=self._first_round)
        premises = [used for used in proof if used.round < self._first_round]
        chain = [used for used in proof if used.round >= self._first_round]
        refutation = Refutation(self._guess, premises, chain)
        has_its_supposition = chain[0].finding.technique is WHAT_IF
        if has_its_supposition and refutation.consequences <= _LONGEST:
            return refutation
        return None


def guesses(
    position: Position, solution: int, distance: Callable[[int], int]
) -> Iterator[list[Guess]]:
    """In the order that people try them: busy cells, the other cells, and last owners.

    What agrees with `solution` cannot fail, so leaving that out changes nothing but the time.
    """
    cells = position.open & union(block.room for block in position.blocks.values())
    busy = cells & (position.board.border(position.squares) | position.tables.on_arrows)
    for some in (busy, cells & ~busy):
        squares = sorted((1 << cell for cell in indices(some & solution)), key=distance)
        empties = sorted((1 << cell for cell in indices(some & ~solution)), key=distance)
        yield [*map(guess_empty, squares), *map(guess_square, empties)]
    yield list(_guesses_at_owners(position, solution))


def _guesses_at_owners(position: Position, solution: int) -> Iterator[Guess]:
    owners = {
        group: [block for block in position.blocks.values() if block.room & group]
        for group in position.reachers
    }
    for group in sorted(owners, key=lambda group: len(owners[group])):
        if len(owners[group]) <= _MOST_OWNERS:
            true_block = position.board.flood(group, solution)
            for block in owners[group]:
                if not block.bit & true_block:
                    yield _guess_owner(group, block)


def shortest_refutation(
    stuck: Derivation, start: Position, tried: Sequence[Guess], work_limit: int
) -> Refutation | None:
    """Of the suppositions that fail soonest, the easiest. None if the work passes its limit."""
    found: list[Refutation] = []
    trials: Iterable[Trial] = (Trial(stuck, guess) for guess in tried)
    for number in range(_MOST_ROUNDS):
        enough = _FAILURES_COMPARED if number < _CHEAP_ROUNDS else 1
        still_going = []
        for trial in trials:
            if start.tables.work > work_limit or len(found) >= enough:
                break
            if trial.advance() and not trial.failure:
                still_going.append(trial)
            elif trial.failure and (refutation := trial.refutation(start)):
                found.append(refutation)
        if found:
            return min(found, key=lambda each: each.effort)
        trials = still_going
    return None
