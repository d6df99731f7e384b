"""How far the techniques of a grade get, for the generator. It keeps no steps, and so is quick.

`solved` holds the arrows to look at, by number, each with its squares in the solution. Once they
are all drawn, any technique may close that arrow off: a player needs no dots, but a proof that
nothing else fits does.
"""

from collections.abc import Iterator, Mapping

from evolomino.budget import Budget
from evolomino.deduce.grade import Grade
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.techniques.leads import Lead, simplest_leads
from evolomino.puzzle import NO_MARKS, Cells, Puzzle

# How many steps from a change the arrows are looked at. Farther finds that a few more clues are
# not needed, and is slower.
_STEPS_TO_FOLLOW = 4
_STEPS_TO_DECIDE = 2


def followed(position: Position, grade: Grade, solved: Mapping[int, int], around: int) -> Position:
    """What the techniques up to `grade` make of a change at the cells `around`."""
    looked_at: set[int] | None = None
    while around:
        scope = [each for each in position.arrows_near(around, _STEPS_TO_FOLLOW) if each in solved]
        if looked_at is not None and looked_at.issuperset(scope):
            break
        before = position
        *_earlier, position = _rounds(position.looking_at(scope), grade, solved)
        around = position.decided_since(before)
        looked_at = set(scope)
    return position


def decides(position: Position, grade: Grade, solved: Mapping[int, int], cells: int) -> bool:
    """Whether the techniques decide `cells` by looking at the arrows around them."""
    around = position.board.spread(cells, position.board.all, _STEPS_TO_DECIDE)
    chains = position.chains
    scope = [
        number
        for number, squares in solved.items()
        if (squares | chains[number].cells) & around and not chains[number].is_finished
    ]
    rounds = _rounds(position.looking_at(scope), grade, solved)
    return any(not _could_fill(later, cells & later.open) for later in rounds)


def _could_fill(position: Position, cells: int) -> bool:
    """Whether any block has room in `cells`."""
    return any(
        block.room & cells
        for chain, reach in zip(position.chains, position.reaches, strict=True)
        if reach & cells
        for block in chain.blocks
    )


def _rounds(position: Position, grade: Grade, solved: Mapping[int, int]) -> Iterator[Position]:
    yield position
    while found := simplest_leads(position, grade) or _closing(position, grade, solved):
        position = position.after(lead.finding for lead in found)
        yield position


def _closing(position: Position, grade: Grade, solved: Mapping[int, int]) -> list[Lead]:
    """What the harder techniques find around the arrows that have all their squares."""
    if grade == Grade.HARD:
        return []
    drawn = [
        number
        for number in position.scope
        if not solved[number] & ~position.squares and not position.chains[number].is_finished
    ]
    if not drawn:
        return []
    found = simplest_leads(position.looking_at(drawn))
    return [lead for lead in found if not lead.finding.squares]


def yields_to(puzzle: Puzzle, solution: Cells, grade: Grade, budget: Budget) -> bool:
    """Whether the direct techniques up to `grade` draw every square."""
    position = Position.of(puzzle, NO_MARKS, budget)
    squares = position.board.mask(solution)
    while position.squares != squares:
        found = simplest_leads(position, grade)
        if not found:
            return False
        position = position.after(lead.finding for lead in found)
    return True
