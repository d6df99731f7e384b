"""The booklet's parts in order, broken into pages."""

from collections.abc import Callable, Iterable, Sequence

from PySide6.QtCore import QSize, Qt

from evolomino.entry import Pack
from evolomino.language import _
from evolomino.publish.layout import Layout, Showing
from evolomino.publish.pages import PageFormat, paginated
from evolomino.publish.rule_sheet import rules, rules_example
from evolomino_gui.board.palette import PRINT, SPARING, Palette
from evolomino_gui.board.scene import Scene
from evolomino_gui.sharing.booklet.figures import (
    Board,
    Captioned,
    Texts,
    as_solution,
    credit,
    with_all_captions,
    with_brief_captions,
)
from evolomino_gui.sharing.booklet.typesetting import (
    AUTHOR,
    GAP,
    HEADING,
    MM,
    NOTHING,
    SECTION,
    SMALL_PRINT,
    SPACE,
    TEXT,
    Strip,
    blank,
    lines,
    moved,
    overlaid,
    stacked,
)
from evolomino_gui.sharing.images import scene_of
from evolomino_gui.workspace.captions import joined

# A pencil needs this much for a square or a dot.
_LEAST_PUZZLE_CELL = 6 * MM
# Larger cells would fill the page with a tiny board, and are no easier to write in.
_LARGEST_PUZZLE_CELL = 27 * MM
# A solution is only read. Below this its arrows are hard to follow, and above that it wastes ink.
_LEAST_SOLUTION_CELL = 3 * MM
_LARGEST_SOLUTION_CELL = 10 * MM
_MOST_SOLUTIONS_A_PAGE = 20

_FOOTER_HEIGHT = 9 * MM
_PAGE_NUMBER_WIDTH = 15 * MM
_RULE_INDENT = 6 * MM
# The rules' picture takes this share of the page's width from their text.
_EXAMPLE_SHARE = 0.3


def heading_of(pack: Pack) -> str:
    only = pack.entries[0].title if len(pack.entries) == 1 else ""
    return (pack.title or only).strip() or _("Evolomino")


def composed(
    pack: Pack,
    layout: Layout,
    size: QSize,
    progress: Callable[[float], None],
    warn: Callable[[str], None],
) -> list[Strip]:
    """A strip for each page. `size` is the room within the margins."""
    width = size.width()
    height = size.height() - _FOOTER_HEIGHT
    palette = SPARING if layout.saves_ink else PRINT
    form = PageFormat(width, height, GAP, layout.per_page, _LEAST_PUZZLE_CELL, _LARGEST_PUZZLE_CELL)
    is_lone = len(pack.entries) == 1
    pointer = "" if is_lone else _('See "Notes and links", after the last puzzle.')
    puzzles = []
    solutions = []
    # The captions that would have left a board's cells too small.
    put_aside: list[Strip] = []
    for number, entry in enumerate(pack.entries, 1):
        progress((number - 1) / len(pack.entries))
        texts = Texts(pack, number, entry)
        board = _turned_to_fit(Board(scene_of(entry, Showing.PUZZLE), palette), form)
        whole = with_all_captions(board, texts)
        brief = with_brief_captions(board, texts, pointer)
        if form.cell_alone(whole.figure) >= min(form.least_cell, form.cell_alone(brief.figure)):
            puzzles.append(whole)
        else:
            puzzles.append(brief)
            put_aside += [*texts.in_full(width), blank(GAP)]
        if (cell := form.cell_alone(puzzles[-1].figure)) < form.least_cell:
            warn(_small_cells_warning(number, cell))
        if layout.solutions_at_back and entry.solution:
            solved = board._replace(scene=scene_of(entry, Showing.SOLUTION))
            solutions.append(as_solution(solved, texts))

    pages = _Pages(height)
    pages.add([*_head(pack, width), _rules(width, palette), blank(GAP)])
    if is_lone:
        pages.add(put_aside)
    pages.add_boards(puzzles, form)
    pages.turn()
    if put_aside and not is_lone:
        pages.add([_section(_("Notes and links"), width), *put_aside])
    heading = _section(_("Solutions"), width)
    solutions_form = form._replace(
        height=height - heading.height,
        most_boards=_MOST_SOLUTIONS_A_PAGE,
        least_cell=_LEAST_SOLUTION_CELL,
        largest_cell=_LARGEST_SOLUTION_CELL,
    )
    pages.add_boards(solutions, solutions_form, heading)
    names = _running_title(pack, width - _PAGE_NUMBER_WIDTH)
    return [
        overlaid(page, _footer(names, number, size))
        for number, page in enumerate(pages.finished(), 1)
    ]


class _Pages:
    """Filled from the top down."""

    def __init__(self, height: int) -> None:
        self._height = height
        self._pages: list[list[Strip]] = [[]]
        self._room = height

    def turn(self) -> None:
        if self._pages[-1]:
            self._pages.append([])
            self._room = self._height

    def add(self, strips: Iterable[Strip]) -> None:
        for strip in strips:
            if strip.height > self._room and not strip.is_blank:
                self.turn()
            self._pages[-1].append(strip)
            self._room -= strip.height

    def add_boards(
        self, boards: Sequence[Captioned], form: PageFormat, heading: Strip = NOTHING
    ) -> None:
        """They start on the page in hand if they can. Each page of them gets the heading."""
        waiting = iter(boards)
        figures = [board.figure for board in boards]
        for number, places in enumerate(paginated(figures, form, self._room - heading.height)):
            if number > 0:
                self.turn()
            if places:
                placed = overlaid(*(next(waiting).at(place) for place in places))
                self.add([stacked([heading, placed])])

    def finished(self) -> list[Strip]:
        return [stacked(page) for page in self._pages if page]


def _turned_to_fit(board: Board, form: PageFormat) -> Board:
    """On its side, if that is what a board too large for the page needs."""
    across, down = board.sides
    upright = min(form.width / across, form.height / down)
    turned = min(form.width / down, form.height / across)
    return board._replace(is_turned=upright < min(form.least_cell, turned))


def _small_cells_warning(number: int, cell: int) -> str:
    message = _(
        "Puzzle {number} has cells of only {size:.1f} mm on this paper. "
        "To draw in them, print its page enlarged."
    )
    # Rounded down, or a cell that is just too small would read as large enough.
    tenths = 10 * cell // MM
    return message.format(number=number, size=tenths / 10)


def _section(name: str, width: int) -> Strip:
    return stacked([*lines(name, SECTION, width), blank(SPACE)])


def _head(pack: Pack, width: int) -> list[Strip]:
    only = pack.entries[0].author if len(pack.entries) == 1 else ""
    head = lines(heading_of(pack), HEADING, width)
    for text, kind in ((credit(pack.author or only), AUTHOR), (pack.description, TEXT)):
        if text:
            head += [blank(SPACE), *lines(text, kind, width)]
    return [*head, blank(2 * SPACE)]


def _rules(width: int, palette: Palette) -> Strip:
    """Beside their picture."""
    example = Board(Scene(*rules_example()), palette)
    cell = int(width * _EXAMPLE_SHARE / example.sides[0])
    left_of_example = width - example.width(cell)
    numbered = []
    for number, rule in enumerate(rules(), 1):
        words = stacked(lines(rule, TEXT, left_of_example - GAP - _RULE_INDENT))
        label = stacked(lines(f"{number}.", TEXT, _RULE_INDENT))
        numbered += [overlaid(label, moved(words, right=_RULE_INDENT)), blank(SPACE // 2)]
    body = overlaid(stacked(numbered), moved(example.strip(cell), right=left_of_example))
    return stacked([_section(_("Rules of Evolomino"), width), body])


def _running_title(pack: Pack, width: int) -> Strip:
    """The puzzle's name, and the booklet's too if both fit on a line."""
    name = _("Evolomino")
    both = lines(joined(name, heading_of(pack)), SMALL_PRINT, width)
    if heading_of(pack) != name and len(both) == 1:
        return both[0]
    return stacked(lines(name, SMALL_PRINT, width))


def _footer(names: Strip, number: int, size: QSize) -> Strip:
    figures = lines(str(number), SMALL_PRINT, size.width(), Qt.AlignmentFlag.AlignRight)
    footer = overlaid(names, *figures)
    return moved(footer, down=size.height() - footer.height)
