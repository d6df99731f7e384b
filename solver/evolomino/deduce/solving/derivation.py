"""Following the techniques round by round, and then keeping only what a conclusion needs."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.techniques.finding import Finding
from evolomino.deduce.techniques.leads import Lead
from evolomino.geometry.bitboard import union


class Used(NamedTuple):
    """A lead, in the position where it was seen."""

    lead: Lead
    position: Position
    round: int

    @property
    def finding(self) -> Finding:
        return self.lead.finding

    @property
    def name(self) -> object:
        """The same in any position where it is seen again."""
        return self.round, self.lead.finder, self.lead.arrow, self.finding.subject


@dataclass
class Derivation:
    position: Position
    log: list[Used] = field(default_factory=list)
    rounds: int = 0

    def branch(self) -> "Derivation":
        return Derivation(self.position, list(self.log), self.rounds)

    def take(self, found: Sequence[Lead]) -> None:
        """Apply them all at once, as one round."""
        self.log += [Used(lead, self.position, self.rounds) for lead in found]
        self.position = self.position.after(lead.finding for lead in found)
        self.rounds += 1

    def proof_of(self, goal: Lead, start: Position, kept_round: int | None = None) -> list[Used]:
        """The few entries of the log that lead from `start` to `goal`, and last the goal itself.

        Each is seen again with only the others before it, so its evidence rests on nothing unsaid.
        The entries of `kept_round`, such as a supposition, are never left out.
        """
        last = Used(goal, self.position, self.rounds)
        kept = [used for used in self.log if used.round == kept_round]
        if proof := _replayed(kept, last, start):
            return proof
        proof = _replayed(_bearing_on(last, self.log, kept_round), last, start)
        proof = proof or _replayed(self.log, last, start)
        if not proof:
            return [*self.log, last]
        proof = _shortened(proof, last, start, kept_round)
        # The reader meets them one by one, so each should show what the ones before it proved.
        return _replayed(proof[:-1], last, start, batch_of=lambda used: used.name) or proof


def _shortened(
    proof: list[Used], last: Used, start: Position, kept_round: int | None
) -> list[Used]:
    """Try the proof without half of its entries, then without a quarter, and so on down to one."""
    # The hardest go first, and those of one technique together, since they are often idle together.
    spare = sorted(
        (used for used in proof[:-1] if used.round != kept_round),
        key=lambda used: (-used.finding.technique.score, -used.round),
    )
    names = [used.name for used in spare]
    size = max(1, len(names) // 2)
    while size:
        for first in range(0, len(names), size):
            left_out = set(names[first : first + size])
            fewer = [used for used in proof[:-1] if used.name not in left_out]
            if len(fewer) < len(proof) - 1:
                proof = _replayed(fewer, last, start) or proof
        still_there = {used.name for used in proof}
        names = [name for name in names if name in still_there]
        size //= 2
    return proof


def _replayed(
    log: Sequence[Used],
    last: Used,
    position: Position,
    batch_of: Callable[[Used], object] = lambda used: used.round,
) -> list[Used] | None:
    """The entries that are still seen from `position`, and last the goal. None if that is not."""
    proof = []
    for _key, batch in groupby(log, batch_of):
        found = [
            Used(lead, position, used.round)
            for used in batch
            if (lead := used.lead.again(position))
        ]
        if found:
            proof += found
            position = position.after(used.finding for used in found)
    goal = last.lead.again(position)
    if goal and _will_do(goal.finding, last.finding):
        return [*proof, Used(goal, position, last.round)]
    return None


def _will_do(found: Finding, wanted: Finding) -> bool:
    if wanted.fails:
        return found.fails
    return bool(found.squares & wanted.squares or found.dots & wanted.dots)


class _View(NamedTuple):
    """What a finder looked at."""

    anchors: int
    cells: int


def _bearing_on(last: Used, log: Sequence[Used], kept_round: int | None) -> list[Used]:
    """The entries that changed something which a later one, or the goal, looked at."""
    bearing: list[Used] = []
    view = _view_of(last)
    for number, batch in groupby(reversed(log), lambda used: used.round):
        wanted = [used for used in batch if number == kept_round or _changes(used, view)]
        bearing += wanted
        for more in map(_view_of, wanted):
            view = _View(view.anchors | more.anchors, view.cells | more.cells)
    return bearing[::-1]


def _view_of(used: Used) -> _View:
    position = used.position
    tables = position.tables
    arrow = used.lead.arrow
    if arrow is None:
        subject = used.finding.subject
        assert isinstance(subject, int), "a finding about the board has cells for its subject"
        near = position.board.grown(subject)
        reaching = [anchor for anchor, free in position.free.items() if free & near]
        anchors = union(tables.arrow_cells[tables.arrow_of[anchor]] for anchor in reaching)
        cells = union(position.free[anchor] for anchor in reaching)
    else:
        anchors = tables.arrow_cells[arrow]
        cells = anchors | union(block.room for block in position.chains[arrow].blocks)
    return _View(anchors, position.board.grown(cells))


def _changes(used: Used, view: _View) -> bool:
    finding = used.finding
    if any(view.anchors & (1 << anchor) for anchor, _facts in finding.facts):
        return True
    drawn = finding.squares | union(facts.owned for _anchor, facts in finding.facts)
    return bool((used.position.board.grown(drawn) | finding.dots) & view.cells)
