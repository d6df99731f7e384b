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
