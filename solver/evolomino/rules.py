"""The rule checker. It follows the rule sheet, and shares nothing with the search."""

from collections.abc import Callable, Iterable, Iterator, Set
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from itertools import combinations, pairwise

from evolomino.language import _, ngettext
from evolomino.puzzle import Arrow, Cell, Cells, Puzzle, adjacent, as_cells, neighbours

# A block with this many free cells around it is taken to be able to grow into any shape. That can
# only call a broken position unfinished, never the reverse, and keeps large boards quick.
_AMPLE_ROOM = 40


class Rule(StrEnum):
    WHITE_CELLS = "white-cells"
    SEVERAL_ANCHORS = "several-anchors"
    NO_ANCHOR = "no-anchor"
    TWO_BLOCKS = "two-blocks"
    GROWTH = "growth"


@dataclass(frozen=True)
class Violation:
    rule: Rule
    message: str
    cells: Cells
    broken: bool
    """True when no squares added in unmarked cells can mend it; otherwise it may be unfinished."""
    related: Cells = frozenset()
    """The other block that the message speaks of."""


def check(
    puzzle: Puzzle, squares: Iterable[Cell], dots: Iterable[Cell] = ()
) -> tuple[Violation, ...]:
    """Every violation, in the order of the rules. Givens count as squares, listed or not."""
    return tuple(_violations(BlockMap(puzzle, squares, dots)))


def is_solved(puzzle: Puzzle, squares: Iterable[Cell]) -> bool:
    return not any(_violations(BlockMap(puzzle, squares)))


class BlockMap:
    """A board with squares on it, seen as blocks."""

    def __init__(self, puzzle: Puzzle, squares: Iterable[Cell], dots: Iterable[Cell] = ()) -> None:
        self.puzzle = puzzle
        self.squares = puzzle.givens | as_cells(squares)
        self.empty = (puzzle.shaded | as_cells(dots)) - self.squares
        self.blocks: list[Cells] = []
        self.block_at: dict[Cell, Cells] = {}
        for cell in sorted(self.squares):
            if cell not in self.block_at:
                block = frozenset(_spread([cell], self.squares.__contains__))
                self.blocks.append(block)
                self.block_at.update(dict.fromkeys(block, block))
        self.anchors = {
            block: [cell for cell in block if cell in puzzle.arrow_at] for block in self.blocks
        }

    def blocks_along(self, arrow: Arrow) -> list[Cells]:
        """The blocks that the arrow passes through, from tail to head."""
        return list(dict.fromkeys(self.block_at[cell] for cell in arrow if cell in self.squares))

    def may_hold_square(self, cell: Cell) -> bool:
        return cell in self.puzzle and cell not in self.empty

    def may_join(self, cell: Cell, block: Cells | None) -> bool:
        """Whether a square here would keep clear of every anchored block but `block`."""
        near = (self.block_at.get(other) for other in (cell, *neighbours(cell)))
        return self.may_hold_square(cell) and not any(
            other is not None and other is not block and self.anchors[other] for other in near
        )

    def room(self, block: Cells) -> Cells | None:
        """The cells that an anchored block could grow to fill, or None when there are plenty."""
        cells: set[Cell] = set()
        for cell in _spread(
            block, lambda cell: cell not in self.puzzle.arrow_at and self.may_join(cell, block)
        ):
            cells.add(cell)
            if len(cells) > len(block) + _AMPLE_ROOM:
                return None
        return frozenset(cells)

    @cached_property
    def within_reach_of_arrows(self) -> Cells:
        starts = filter(self.may_hold_square, self.puzzle.arrow_at)
        return frozenset(_spread(starts, self.may_hold_square))


def added_squares(before: Cells, after: Cells) -> Cells:
    """Each square of `after` whose removal leaves the shape of `before`.

    An empty set means that `after` is not `before` plus one square.
    """
    if len(after) != len(before) + 1:
        return frozenset()
    # The copy of `before` starts at the first square of `after`, or at the second.
    copies = (_moved(before, min(before), start) for start in sorted(after)[:2])
    return frozenset().union(*(after - copy for copy in copies if copy <= after))


def _violations(board: BlockMap) -> Iterator[Violation]:
    yield from _squares_are_in_white_cells(board)
    yield from _no_block_has_several_anchors(board)
    yield from _each_block_has_an_anchor(board)
    yield from _each_arrow_has_two_blocks(board)
    yield from _each_block_grows_by_one_square(board)


def _squares_are_in_white_cells(board: BlockMap) -> Iterator[Violation]:
    puzzle = board.puzzle
    stray = {cell for cell in board.squares if cell not in puzzle or cell in puzzle.shaded}
    if stray:
        message = _("Squares belong in the unshaded cells of the board.")
        yield Violation(Rule.WHITE_CELLS, message, frozenset(stray), broken=True)


def _no_block_has_several_anchors(board: BlockMap) -> Iterator[Violation]:
    for block, anchors in board.anchors.items():
        if len(anchors) > 1:
            message = _("This block has {count} squares on arrows; it must have exactly one.")
            yield Violation(
                Rule.SEVERAL_ANCHORS, message.format(count=len(anchors)), block, broken=True
            )


def _each_block_has_an_anchor(board: BlockMap) -> Iterator[Violation]:
    for block, anchors in board.anchors.items():
        if not anchors:
            cut_off = block.isdisjoint(board.within_reach_of_arrows)
            message = (
                _("This block is cut off from every arrow; it needs one square on an arrow.")
                if cut_off
                else _("This block has no square on an arrow yet.")
            )
            yield Violation(Rule.NO_ANCHOR, message, block, broken=cut_off)


def _each_arrow_has_two_blocks(board: BlockMap) -> Iterator[Violation]:
    for arrow in board.puzzle.arrows:
        blocks = board.blocks_along(arrow)
        if len(blocks) >= 2:
            continue
        free = [cell for cell in arrow if board.may_join(cell, None)]
        if blocks:
            has_room = bool(free)
            message = _("This arrow passes through only one block; it needs at least two.")
        else:
            has_room = any(not adjacent(*pair) for pair in combinations(free, 2))
            message = _("This arrow passes through no block yet; it needs at least two.")
        if not has_room:
            message = _("This arrow needs two blocks, and has no room left for them.")
        yield Violation(Rule.TWO_BLOCKS, message, frozenset(arrow), broken=not has_room)


def _each_block_grows_by_one_square(board: BlockMap) -> Iterator[Violation]:
    for arrow in board.puzzle.arrows:
        for before, after in pairwise(board.blocks_along(arrow)):
            # A block with several anchors has no place in the order, and is reported already.
            anchors = board.anchors[before] + board.anchors[after]
            if len(anchors) > 2 or added_squares(before, after):
                continue
            # Each free cell between the two could still anchor a block, which is one more step.
            between = arrow[arrow.index(anchors[0]) + 1 : arrow.index(anchors[1])]
            steps = 1 + sum(board.may_join(cell, None) for cell in between)
            broken = not _may_yet_evolve(board, before, after, steps)
            yield Violation(Rule.GROWTH, _growth_message(before, after), after, broken, before)


def _growth_message(before: Cells, after: Cells) -> str:
    if len(after) == len(before) + 1:
        return _(
            "This block is not the one before plus a square. The shape may slide, but not turn or "
            "flip."
        )
    return ngettext(
        "This block has {size} square, but needs exactly one more than the block before, which has "
        "{before}.",
        "This block has {size} squares, but needs exactly one more than the block before, which "
        "has {before}.",
        len(after),
    ).format(size=len(after), before=len(before))


def _may_yet_evolve(board: BlockMap, before: Cells, after: Cells, steps: int) -> bool:
    """Whether more squares might make `after` out of `before`, in at most `steps` steps."""
    room_before, room_after = board.room(before), board.room(after)
    if room_after is None:
        return room_before is None or len(after) <= len(room_before) + steps
    if len(room_after) <= len(before):
        return False
    first = min(before)
    for start in room_after:
        if not _moved(before, first, start) <= room_after:
            continue
        # The squares of `after` that no copy could hold must be added, one at each step.
        if room_before is None or len(after - _moved(room_before, first, start)) <= steps:
            return True
    return False


def _moved(cells: Set[Cell], origin: Cell, target: Cell) -> Cells:
    down, right = target[0] - origin[0], target[1] - origin[1]
    return frozenset((row + down, column + right) for row, column in cells)


def _spread(starts: Iterable[Cell], enters: Callable[[Cell], bool]) -> Iterator[Cell]:
    """`starts`, then each cell that can be reached from them through cells that `enters` allows."""
    queue = list(starts)
    seen = set(queue)
    for cell in queue:
        yield cell
        for other in neighbours(cell):
            if other not in seen and enters(other):
                seen.add(other)
                queue.append(other)
