"""Choosing a hint: of all the ways to a square, the one that leaves the least to read.

A solving path takes the first way that the simplest techniques offer, which is far quicker.
"""

from collections.abc import Callable, Sequence

from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.solving.derivation import Derivation, Used
from evolomino.deduce.solving.reasoner import Move
from evolomino.deduce.solving.what_if import SHORT, Guess, Trial, guess_empty, guess_square
from evolomino.deduce.techniques.last_resorts import WHAT_IF
from evolomino.deduce.techniques.leads import DIRECT_GRADES, Lead, leads
from evolomino.geometry.bitboard import indices

Proof = list[Move]

# In units of effort. Each step of a proof is a sentence to read, however easy its technique.
_COST_OF_A_STEP = 2
# A premise that places no mark must be kept in mind, so it costs this much more.
_COST_OF_A_FACT = 2
# A proof this cheap is read at a glance, so no other is looked for.
_CHEAP_ENOUGH = 4
# What it costs to look one cell further from the last move. More keeps hints closer together.
_COST_A_CELL_AWAY = 0.15
# More of these finds a shorter proof now and then, and keeps the player waiting.
_MOST_ROUNDS = 6
_PROOFS_A_ROUND = 4
_WORK_FOR_PROOFS = 1500
_WORK_FOR_WHAT_IFS = 1200


class Chooser:
    def __init__(
        self,
        start: Position,
        solution: int,
        distance: Callable[[int], int],
        is_told: Callable[[Move], bool],
        area: int,
    ) -> None:
        """`distance` is from the player's last move. What `is_told` already costs nothing.

        No proof that it offers marks a cell outside `area`.
        """
        self._start = start
        self._solution = solution
        self._distance = distance
        self._is_told = is_told
        self._area = area

    def improved(self, proof: Proof) -> Proof:
        """That proof, or one of a square that is cheaper."""
        best = proof
        work_limit = self._start.tables.work + _WORK_FOR_PROOFS
        derivation = Derivation(self._start)
        tried: set[object] = set()
        for _round in range(_MOST_ROUNDS):
            if self.cost(best) <= _CHEAP_ENOUGH or self._start.tables.work > work_limit:
                break
            found = [lead for grade in DIRECT_GRADES for lead in leads(derivation.position, grade)]
            found = [lead for lead in found if not lead.finding.marks & ~self._area]
            offers = [lead for lead in found if lead.finding.squares and _name(lead) not in tried]
            for lead in sorted(offers, key=self._least_cost)[:_PROOFS_A_ROUND]:
                tried.add(_name(lead))
                if self._least_cost(lead) < self._trouble(best):
                    other = [Move.of(used) for used in derivation.proof_of(lead, self._start)]
                    best = min(best, other, key=self._trouble)
            groundwork = [lead for lead in found if not lead.finding.squares]
            if not groundwork:
                break
            derivation.take(groundwork)
        return best

    def first_mark_of(self, proof: Proof) -> Proof:
        """Just the part that leads to its first mark: one idea is enough for a hint."""
        first = next(number for number, move in enumerate(proof) if move.finding.marks)
        moves = proof[: first + 1]
        direct = [move.used for move in moves if move.used]
        if len(direct) < len(moves) or len(moves) == len(proof):
            return moves
        *log, last = direct
        shortened = Derivation(last.position, log, last.round).proof_of(last.lead, self._start)
        return [Move.of(used) for used in shortened]

    def or_a_what_if(self, proof: Proof, *, may_dot: bool) -> Proof:
        """That proof, or a short "what if" that is cheaper, and that gives its dot or a square."""
        best = proof
        work_limit = self._start.tables.work + _WORK_FOR_WHAT_IFS
        for guess in self._guesses(proof[-1].finding.dots if may_dot else 0):
            if self.cost(best) <= WHAT_IF.score + 2 * _COST_OF_A_STEP:
                break
            if self._start.tables.work > work_limit:
                break
            trial = Trial(Derivation(self._start), guess)
            if trial.fails_within(SHORT + 1) and (found := trial.refutation(self._start)):
                move = Move(found.conclusion, found.position, found.effort, found)
                best = min(best, [move], key=self._trouble)
        return best

    def cost(self, proof: Proof) -> float:
        cost = 0.0
        for move in proof:
            if move.refutation:
                cost += move.refutation.effort + _cost_of_reading(move.refutation.chain[1:])
                cost += _COST_OF_A_STEP
            elif move.finding.marks:
                cost += move.finding.effort + _COST_OF_A_STEP
            elif not self._is_told(move):
                cost += move.finding.effort + _COST_OF_A_STEP + _COST_OF_A_FACT
        return cost

    def _trouble(self, proof: Proof) -> float:
        return self.cost(proof) + _COST_A_CELL_AWAY * self._distance(proof[-1].finding.marks)

    def _least_cost(self, lead: Lead) -> float:
        """What its proof costs if it needs no premise."""
        away = _COST_A_CELL_AWAY * self._distance(lead.finding.squares)
        return lead.finding.effort + _COST_OF_A_STEP + away

    def _guesses(self, dots: int) -> list[Guess]:
        """Against those dots, and then against each square beside a block or on an arrow."""
        start = self._start
        busy = start.board.border(start.squares) | start.tables.on_arrows
        squares = [1 << cell for cell in indices(start.open & self._solution & busy & self._area)]
        against_dots = [guess_square(1 << cell) for cell in indices(dots)]
        return [*against_dots, *map(guess_empty, sorted(squares, key=self._distance))]


def _cost_of_reading(chain: Sequence[Used]) -> float:
    """All but its failure must be kept in mind, since even its marks are only supposed."""
    return _COST_OF_A_STEP * len(chain) + _COST_OF_A_FACT * len(chain[:-1])


def _name(lead: Lead) -> object:
    return lead.finder, lead.arrow, lead.finding.subject
