"""Following the techniques round by round, and then keeping only what a conclusion needs."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.techniques.catalogue import SEARCHES, TECHNIQUES, Lead, leads
from evolomino.deduce.telling.step import Grade
from evolomino.geometry.bitboard import union


class Used(NamedTuple):
    """A lead, in the position where it was seen."""

    lead: Lead
    position: Position
    round: int


@dataclass
class Derivation:
    position: Position
    log: list[Used] = field(default_factory=list)
    rounds: int = 0

    def branch(self) -> "Derivation":
        return Derivation(self.position, list(self.log), self.rounds)

    def simplest_leads(self, up_to: Grade = Grade.HARD) -> list[Lead]:
        for grade in SEARCHES:
            if grade.level <= up_to.level and (found := list(leads(self.position, grade))):
                return found
        return []

    def take(self, found: Sequence[Lead]) -> None:
        self.log += [Used(lead, self.position, self.rounds) for lead in found]
        self.position = self.position.after(lead.finding for lead in found)
        self.rounds += 1

    def proof_of(
        self, goal: Lead, start: Position, kept: Callable[[Used], bool] = lambda used: False
    ) -> list[Used]:
        """The few entries of the log that lead from `start` to `goal`, and last the goal itself.

        Each is seen again with only the others before it, so its evidence rests on nothing unsaid.
        """
        last = Used(goal, self.position, self.rounds)
        if (proof := _replayed([*filter(kept, self.log)], last, start)) is not None:
            return proof
        proof = _replayed(_near(self.log, last, kept), last, start) or _replayed(
            self.log, last, start
        )
        if proof is None:
            return [*self.log, last]
        # Groups of one technique go first, since many small findings are often idle together.
        spare = sorted(
            (used for used in proof[:-1] if not kept(used)),
            key=lambda used: (-TECHNIQUES[used.lead.finding.technique].score, -used.round),
        )
        names = [_name(used) for used in spare]
        size = max(1, len(names) // 2)
        while names:
            for start_at in range(0, len(names), size):
                group = set(names[start_at : start_at + size])
                fewer = [used for used in proof[:-1] if _name(used) not in group]
                if len(fewer) < len(proof) - 1 and (shorter := _replayed(fewer, last, start)):
                    proof = shorter
            left = set(map(_name, proof))
            names, size = [name for name in names if name in left and size > 1], max(1, size // 2)
        # The reader meets them one by one, so each should show what the ones before it proved.
        return _replayed(proof[:-1], last, start, _name) or proof


def _name(used: Used) -> object:
    return used.round, used.lead.search, used.lead.arrow, used.lead.finding.subject


def _replayed(
    log: Sequence[Used],
    last: Used,
    position: Position,
    together: Callable[[Used], object] = lambda used: used.round,
) -> list[Used] | None:
    proof = []
    for _key, batch in groupby(log, together):
        if found := [
            Used(lead, position, used.round)
            for used in batch
            if (lead := used.lead.again(position))
        ]:
            proof += found
            position = position.after(used.lead.finding for used in found)
    wanted, goal = last.lead.finding, last.lead.again(position)
    if goal and (
        goal.finding.fails
        if wanted.fails
        else goal.finding.squares & wanted.squares or goal.finding.dots & wanted.dots
    ):
        return [*proof, Used(goal, position, last.round)]
    return None


def _near(log: Sequence[Used], last: Used, kept: Callable[[Used], bool]) -> list[Used]:
    """The entries that changed something which a later one, or the goal, looked at."""
    near, (anchors, cells) = [], _looked_at(last)
    for _round, batch in groupby(reversed(log), lambda used: used.round):
        wanted = [used for used in batch if kept(used) or _changed(used, anchors, cells)]
        near += wanted
        for more_anchors, more_cells in map(_looked_at, wanted):
            anchors, cells = anchors | more_anchors, cells | more_cells
    return near[::-1]


def _looked_at(used: Used) -> tuple[int, int]:
    position, arrow, subject = used.position, used.lead.arrow, used.lead.finding.subject
    if arrow is None:
        cell = subject if isinstance(subject, int) else -1
        near = position.board.grown(cell & position.board.all)
        blocks = [position.blocks[a] for a, free in position.free.items() if free & near]
        setting = position.setting
        anchors = union(setting.arrow_cells[setting.arrow_of[block.anchor]] for block in blocks)
        cells = union(position.free[block.anchor] for block in blocks)
    else:
        anchors = position.setting.arrow_cells[arrow]
        cells = anchors | union(block.room for block in position.chains[arrow].blocks)
    return anchors, position.board.grown(cells)


def _changed(used: Used, anchors: int, cells: int) -> bool:
    finding = used.lead.finding
    marked = finding.squares | union(facts.owned for _anchor, facts in finding.facts)
    is_about = any(anchors >> anchor & 1 for anchor, _facts in finding.facts)
    return is_about or bool((used.position.board.grown(marked) | finding.dots) & cells)
