"""Which boards go on which page of a booklet, so that no page is mostly blank."""

from collections.abc import Sequence
from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

from evolomino.entry import Entry

# A board of more cells is a giant, and has a page to itself. A higher bar saves paper, and leaves
# smaller cells to write in.
_GIANT_CELLS = 500
# Each of these trades paper against the size of the boards.
_PUZZLES_BESIDE_HEAD_OR_FOOT = 4
_PUZZLES_BETWEEN_HEAD_AND_FOOT = 2
_SOLUTIONS_A_PAGE = 20
_GIANT_SOLUTIONS_A_PAGE = 2
_SOLUTIONS_AT_A_FOOT = 6
# So few solutions share one page, even if giants are among them.
_MIXED_SOLUTIONS_A_PAGE = 4


class Numbered(NamedTuple):
    number: int
    entry: Entry


class Page(NamedTuple):
    puzzles: Sequence[Numbered] = ()
    solutions: Sequence[Numbered] = ()
    """Below any puzzles, they are upside down."""

    @property
    def is_sideways(self) -> bool:
        """Whether its one board is a giant that is wider than tall."""
        boards = [*self.puzzles, *self.solutions]
        puzzle = boards[0].entry.puzzle
        return len(boards) == 1 and _is_giant(boards[0]) and puzzle.columns > puzzle.rows


def paginated(entries: Sequence[Entry], per_page: int, *, with_solutions: bool) -> list[Page]:
    """The first page has a head: the title and the rules.

    A few solutions go in a foot under the last puzzles, and more get pages of their own.
    """
    numbered = [Numbered(number, entry) for number, entry in enumerate(entries, 1)]
    solved = [each for each in numbered if with_solutions and each.entry.solution]
    are_few_and_small = 0 < len(solved) <= _SOLUTIONS_AT_A_FOOT and not any(map(_is_giant, solved))
    has_foot = are_few_and_small and not _is_giant(numbered[-1])
    pages: list[Page] = []
    for is_giant, run in groupby(numbered, _is_giant):
        boards = list(run)
        most = 1 if is_giant else per_page
        ends_in_foot = has_foot and boards[-1] is numbered[-1]
        pages += map(Page, _spread(boards, most, has_head=not pages, has_foot=ends_in_foot))
    if has_foot:
        pages[-1] = Page(pages[-1].puzzles, solved)
    else:
        pages += _solution_pages(solved)
    return pages


def _solution_pages(solved: Sequence[Numbered]) -> list[Page]:
    if len(solved) <= _MIXED_SOLUTIONS_A_PAGE:
        groups = _spread(solved, _MIXED_SOLUTIONS_A_PAGE)
    else:
        small = [each for each in solved if not _is_giant(each)]
        giants = [each for each in solved if _is_giant(each)]
        groups = _spread(small, _SOLUTIONS_A_PAGE) + _spread(giants, _GIANT_SOLUTIONS_A_PAGE)
    return [Page(solutions=group) for group in groups]


def _is_giant(numbered: Numbered) -> bool:
    puzzle = numbered.entry.puzzle
    return puzzle.rows * puzzle.columns > _GIANT_CELLS


def _spread(
    boards: Sequence[Numbered], most: int, *, has_head: bool = False, has_foot: bool = False
) -> list[Sequence[Numbered]]:
    """The boards of each page: evenly, over as few pages as hold them."""
    counts: list[int] = []
    page_count = max(1, len(boards) // most)
    while sum(counts) < len(boards):
        counts = _capacities(page_count, most, has_head=has_head, has_foot=has_foot)
        page_count += 1
    for _spare in range(sum(counts) - len(boards)):
        last_fullest = max(reversed(range(len(counts))), key=counts.__getitem__)
        counts[last_fullest] -= 1
    starts = accumulate(counts, initial=0)
    return [boards[start:end] for start, end in pairwise(starts)]


def _capacities(page_count: int, most: int, *, has_head: bool, has_foot: bool) -> list[int]:
    """How many boards each page holds. A head takes room from the first, a foot from the last."""
    if page_count == 1 and has_head and has_foot:
        return [min(most, _PUZZLES_BETWEEN_HEAD_AND_FOOT)]
    counts = [most] * page_count
    if has_head:
        counts[0] = min(most, _PUZZLES_BESIDE_HEAD_OR_FOOT)
    if has_foot:
        counts[-1] = min(most, _PUZZLES_BESIDE_HEAD_OR_FOOT)
    return counts
