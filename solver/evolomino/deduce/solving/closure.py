"""How far the techniques of a grade get, for the generator. It keeps no steps, and so is quick."""

from collections.abc import Iterator, Sequence

from evolomino.budget import Budget
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.solving.derivation import Derivation
from evolomino.deduce.techniques.catalogue import Lead
from evolomino.deduce.telling.step import Grade
from evolomino.puzzle import NO_MARKS, Cells, Puzzle

_GLANCE, _CLOSE_BY = 4, 2


def followed(position: Position, grade: Grade, blocks: Sequence[int], around: int) -> Position:
    """What the techniques up to `grade` make of a change at the cells `around`.

    `blocks` holds each arrow's squares in the solution. Once they are all drawn, any technique may
    close that arrow off: a player needs no dots, but a proof that nothing else fits does.
    """
    looked_at: Sequence[int] = ()
    while around and (scope := position.arrows_near(around, _GLANCE)) != looked_at:
        before = position
        *_earlier, position = rounds(position.looking_at(scope), grade, blocks)
        around = position.squares ^ before.squares | position.possible ^ before.possible
        looked_at = [n for n in position.arrows_near(around, _GLANCE) if n in scope]
    return position


def decides(position: Position, grade: Grade, blocks: Sequence[int], cells: int) -> bool:
    """Whether the techniques decide `cells` by looking at the arrows around them."""
    around = position.board.spread(cells, position.board.all, _CLOSE_BY)
    scope = [
        n
        for n, chain in enumerate(position.chains)
        if (blocks[n] | chain.cells) & around and not chain.is_finished
    ]
    for later in rounds(position.looking_at(scope), grade, blocks):
        left = cells & later.open
        near = (
            chain for chain, reach in zip(later.chains, later.reaches, strict=True) if reach & left
        )
        if not any(block.room & left for chain in near for block in chain.blocks):
            return True
    return False


def rounds(position: Position, grade: Grade, blocks: Sequence[int]) -> Iterator[Position]:
    yield position
    while found := _simplest(position, grade) or _closing(position, grade, blocks):
        position = position.after(lead.finding for lead in found)
        yield position


def _simplest(position: Position, grade: Grade) -> list[Lead]:
    return Derivation(position).simplest_leads(grade)


def _closing(position: Position, grade: Grade, blocks: Sequence[int]) -> list[Lead]:
    drawn = [
        n
        for n in position.scope
        if not blocks[n] & ~position.squares and not position.chains[n].is_finished
    ]
    if grade == Grade.HARD or not drawn:
        return []
    return [
        lead
        for lead in _simplest(position.looking_at(drawn), Grade.HARD)
        if not lead.finding.squares
    ]


def yields_to(puzzle: Puzzle, solution: Cells, grade: Grade, budget: Budget) -> bool:
    """Whether the direct techniques up to `grade` draw every square."""
    derivation = Derivation(Position.of(puzzle, NO_MARKS, budget))
    squares = derivation.position.board.mask(solution)
    while derivation.position.squares != squares and (found := derivation.simplest_leads(grade)):
        derivation.take(found)
    return derivation.position.squares == squares
