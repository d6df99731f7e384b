"""A reader who checks a step's evidence with sets of cells, and shares no code with the techniques.

It knows every solution that agrees with the marks. Inside a "what if" there is none, and only the
geometry is checked. It goes by a step's data, and never reads what its sentences say.
"""

import re
from itertools import product

from evolomino.deduce.telling.step import Partner, Shows

SLIDING = ("copy-shape", "shape-fit", "inheritance", "overlay")
MEASURING = ("size", "extent")
STANDING = (Shows.COPY_FITS, Shows.COPY_FITS_WITHOUT_DOTS)
LABEL = re.compile(r"([↕↔]?)([≤≥])(\d+)")


def around(cells):
    return {(r + a, c + b) for r, c in cells for a, b in ((0, 0), (0, 1), (1, 0), (0, -1), (-1, 0))}


def block_at(cell, squares):
    block = {cell}
    while more := (around(block) & squares) - block:
        block |= more
    return frozenset(block)


def moved(cells, down, right):
    return frozenset((row + down, column + right) for row, column in cells)


def measure(cells, sign):
    if not sign:
        return len(cells)
    along = [cell[sign == "↔"] for cell in cells]
    return max(along) - min(along) + 1


def sizes_in(label, most):
    """Those of a pencil mark such as "2-4,6" or "3…"."""
    sizes = set()
    for run in re.findall(r"\d[^,]*", label):
        ends = [int(number) for number in re.findall(r"\d+", run)]
        sizes.update(range(ends[0], (most if run.endswith("…") else ends[-1]) + 1))
    return sizes


def one_grows_from_the_other(first, second):
    smaller, larger = sorted((first, second), key=len)
    row, column = min(smaller)
    return any(moved(smaller, r - row, c - column) <= larger for r, c in larger)


def shapes_of(size, anchor, room):
    shapes = {frozenset([anchor])}
    for _ in range(size - 1):
        shapes = {each | {cell} for each in shapes for cell in (around(each) & room) - each}
    return shapes


class Reader:
    def __init__(self, puzzle, solutions):
        self.puzzle, self.solutions = puzzle, solutions
        self.on_arrows = set(puzzle.arrow_at)

    def check(self, step):
        self._words_are_few_and_tied_to_the_board(step)
        assert len(step.cases) <= 6
        assert all(case.text and (case.shapes or case.clash or case.area) for case in step.cases)
        for solution in self.solutions:
            assert step.squares <= solution
            assert not step.dots & solution
            for anchor, cells in step.owners + step.claims:
                assert cells <= block_at(anchor, solution)
            if step.technique != "crowding" and step.focus & self.on_arrows <= solution:
                self._rooms_are_true(step, solution)
                self._labels_are_true(step.numbers, solution)
        if step.technique in SLIDING:
            self._every_place_is_listed(step)
            self._each_clash_is_real(step)
        for solution in self.solutions:
            check = getattr(self, f"_{step.technique.replace('-', '_')}", None)
            check = self._the_true_place_stands if step.technique in SLIDING else check
            if check:
                check(step, solution)
        if step.chain:
            self._ends_in_a_failure(step)

    def _words_are_few_and_tied_to_the_board(self, step):
        assert 0 < len(step.summary.split()) <= 25
        assert all(len(case.text.split()) <= 5 for case in step.cases)
        letters = {name.letter for name in step.names if name.cells or name.room}
        assert set(re.findall(r"\b[A-Z]\b", f"{step.summary} {step.text}")) <= letters

    def _rooms_are_true(self, step, solution):
        """Unless the room is what would be left without a square, or with one that is ruled out."""
        is_supposed = step.technique in MEASURING and (step.squares or step.dots)
        for name in step.names if not (is_supposed or step.chain or step.premises) else ():
            if name.room and name.cells and name.cells <= solution:
                assert block_at(min(name.cells), solution) <= name.room

    def _labels_are_true(self, numbers, solution):
        for cell, text in numbers:
            for sign, way, value in LABEL.findall(text) if cell in solution else ():
                found = measure(block_at(cell, solution), sign)
                assert found <= int(value) if way == "≤" else found >= int(value)

    def _places(self, step):
        """Every place for the highlighted shape in the dashed area, as the sentence defines it."""
        spare = 1 if step.partner is Partner.BEFORE else 0
        rows, columns = self.puzzle.rows, self.puzzle.columns
        for shift in product(range(-rows, rows), range(-columns, columns)):
            shape = moved(step.focus, *shift)
            inside = shape & step.related
            meets = (inside if spare else around(shape) & step.related) & self.on_arrows
            is_allowed = len(inside & self.on_arrows) < 2 and (meets or not step.is_complete)
            if len(shape - inside) <= spare and is_allowed:
                yield shape

    def _every_place_is_listed(self, step):
        listed = {case.shapes[0] for case in step.cases if case.shapes}
        if len(step.related & self.on_arrows) == 1:
            assert set(self._places(step)) <= listed

    def _each_clash_is_real(self, step):
        for case in step.cases:
            if case.shows is Shows.BLOCKS_TOUCH:
                assert case.clash <= around(case.shapes[1]) & case.shapes[2]
            elif case.shows is Shows.TWO_OUTSIDE_COPY:
                assert len(case.clash - case.shapes[0]) > 1
            elif case.shows is Shows.TWO_WITHOUT_TWINS:
                assert len(case.clash & case.shapes[-1]) > 1
            assert bool(case.clash) == (case.shows is not Shows.COPY_FITS)

    def _the_true_place_stands(self, step, solution):
        """The copy that the solution really has is a case, and not one that is said to fail."""
        (anchor,) = step.focus & self.on_arrows
        if anchor not in solution or step.partner is Partner.POSSIBLE_LATER:
            return
        anchors = [cell for cell in self.puzzle.arrow_at[anchor] if cell in solution]
        backwards = step.partner is Partner.BEFORE
        if step.partner is Partner.LATER:
            (other,) = step.related & self.on_arrows
        else:
            other = anchors[anchors.index(anchor) + (-1 if backwards else 1)]
        own, partner = block_at(anchor, solution), block_at(other, solution)
        assert partner <= step.related
        shifts = {(b[0] - a[0], b[1] - a[1]) for a in own for b in partner}
        true = [
            s
            for s in shifts
            if (partner <= moved(own, *s) if backwards else moved(own, *s) <= partner)
        ]
        standing = {case.shapes[0] for case in step.cases if case.shows in STANDING}
        assert {moved(step.focus, *shift) for shift in true} & standing

    def _too_far(self, step, solution):
        block = block_at(min(step.focus), solution)
        for case in step.cases:
            assert block.isdisjoint(set().union(*case.shapes) & self.on_arrows)
            if case.shows is Shows.TOO_FAR:
                (sign, _, most), (_, _, needed) = (LABEL.findall(n[1])[0] for n in case.numbers[:2])
                assert measure(case.shapes[0], sign) >= int(needed) > int(most)
                assert sign or len(case.shapes[0]) == int(needed)
        assert block & self.on_arrows <= step.related

    _only_owner = _too_far

    def _count_chain(self, step, solution):
        (first,), (last,) = step.related & self.on_arrows, step.focus & self.on_arrows
        arrow = self.puzzle.arrow_at[first]
        between = set(arrow[arrow.index(first) + 1 : arrow.index(last)]) & solution
        assert any(
            between <= set().union(*case.shapes)
            and all(len(between & shape) == 1 for shape in case.shapes)
            for case in step.cases
        )

    def _pencil_marks(self, step, solution):
        check = self._no_shape_suits if step.cases else self._sizes_follow
        check(step, solution)

    def _sizes_follow(self, step, solution):
        """The marks are true, each follows from one nearer the start, and a square's is its own."""
        (start,), (end,) = step.focus & self.on_arrows, step.related & self.on_arrows
        arrow = self.puzzle.arrow_at[start]
        direction = 1 if arrow.index(start) < arrow.index(end) else -1
        arrow = arrow[::direction]
        stretch = arrow[arrow.index(start) : arrow.index(end) + 1]
        area = self.puzzle.rows * self.puzzle.columns
        labels = dict(step.numbers)
        marks = {cell: sizes_in(labels.get(cell, ""), area) for cell in stretch}
        for cell in set(stretch) & solution:
            assert len(block_at(cell, solution)) in marks[cell]
        for place, cell in enumerate(stretch[1:], 1):
            nearer = set().union(*(marks[other] for other in stretch[: place - 1]))
            assert "…" in labels.get(cell, "") or {n - direction for n in marks[cell]} <= nearer
        first, last = (start, end)[::direction]
        needed = set(range(max(marks[first]) + 1, min(marks[last])))
        for cell in step.squares:
            assert needed & marks[cell].difference(*(marks[c] for c in stretch if c != cell))

    def _no_shape_suits(self, step, solution):
        """Beside a case's shape, its area holds no neighbour of the size that is written there."""
        certain = frozenset.intersection(*map(frozenset, self.solutions))
        for case in step.cases:
            if case.shows is Shows.WRONG_SIZE:
                self._labels_are_true(case.numbers, solution)
                continue
            ((anchor, size),), (shape,) = case.numbers, case.shapes
            if len(case.area) < int(size):
                continue
            owned = set().union(*(cells for each, cells in step.owners if each == anchor))
            for other in shapes_of(int(size), anchor, case.area):
                is_whole = (around(other) & certain) | owned <= other
                assert not (is_whole and one_grows_from_the_other(shape, other))

    def _any_neighbour(self, step, solution):
        (anchor,) = step.focus & self.on_arrows
        if anchor in solution:
            places = {cell for case in step.cases for shape in case.shapes for cell in shape}
            assert places & self.on_arrows & solution

    def _size(self, step, solution):
        if ways := [case.shapes[0] for case in step.cases if case.shows is Shows.GROWTH]:
            assert any(way <= solution for way in ways)
            assert all(step.dots <= around(way) for way in ways)

    _extent = _size

    def _ends_in_a_failure(self, step):
        first, *consequences, last = step.chain
        assert first.related or (first.squares, first.dots) == (step.dots, step.squares)
        assert last.clash
        assert not (last.squares or last.dots)
        for each in (*consequences, last):
            assert each.technique not in ("what-if", "long-what-if", "search")
            Reader(self.puzzle, []).check(each)
