"""A tiny board for each technique. The step on it is found afresh, so a lesson cannot be stale."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from evolomino.budget import Budget
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.solving.derivation import Derivation
from evolomino.deduce.solving.moves import step_of
from evolomino.deduce.solving.reasoner import Reasoner
from evolomino.deduce.techniques.anchors import routine_dots
from evolomino.deduce.techniques.catalogue import SEARCH, SEARCHES, TECHNIQUES, leads
from evolomino.deduce.telling.step import Grade, Step
from evolomino.formats.native import entry_from
from evolomino.language import _
from evolomino.puzzle import Marks, Puzzle
from evolomino.search import solve


class Lesson(NamedTuple):
    picture: str
    """`o` is a given and `#` shading; `*` is a player's square and `+` a dot."""
    arrows: tuple[str, ...]
    idea: Callable[[], str]

    def example(self, technique: str) -> tuple[Puzzle, Marks, Step]:
        clues, marks = (
            self.picture.translate(str.maketrans(*pair)).split("/")
            for pair in (("*+", ".."), ("o#*", "..o"))
        )
        entry = entry_from(
            {"board": clues, "arrows": list(self.arrows), "progress": {"marks": marks}}
        )
        find = _supposed if TECHNIQUES[technique].grade == Grade.EXPERT else _direct
        *premises, step = find(entry.puzzle, entry.marks, technique)
        return entry.puzzle, entry.marks, replace(step, premises=tuple(premises))


def _direct(puzzle: Puzzle, marks: Marks, technique: str) -> list[Step]:
    start = Position.of(puzzle, marks, Budget())
    if routine := [each for each in routine_dots(start) if each.technique == technique]:
        return [step_of(routine[0], start)]
    derivation = Derivation(start)
    while found := [lead for grade in SEARCHES for lead in leads(derivation.position, grade)]:
        wanted = (lead for lead in found if lead.finding.technique == technique)
        if goal := next(
            (each for each in wanted if each.finding.squares | each.finding.dots), None
        ):
            return [
                step_of(used.lead.finding, used.position)
                for used in derivation.proof_of(goal, start)
            ]
        derivation.take([lead for lead in found if not lead.finding.squares] or found)
    raise AssertionError(f"the lesson does not show {technique}")


def _supposed(puzzle: Puzzle, marks: Marks, technique: str) -> list[Step]:
    reasoner = Reasoner(puzzle, marks, solve(puzzle).solutions[0], Budget())
    return [
        move.step for move in (reasoner.search() if technique == SEARCH else reasoner.advance())
    ]


LESSONS = {
    "two-anchors": Lesson(
        "o.o../o.o..",
        ("0,0 RRRR",),
        lambda: _(
            "A block has just one square on an arrow. So the arrow cells beside it are empty, and "
            "so is any cell between two such blocks."
        ),
    ),
    "unreachable": Lesson(
        "o..#./....#",
        ("0,0 RR",),
        lambda: _(
            "Every block needs a square on an arrow, so cells that are walled off from all arrows "
            "stay empty."
        ),
    ),
    "two-blocks": Lesson(
        "..../....",
        ("0,0 RR",),
        lambda: _(
            "An arrow needs two blocks that do not touch. On a short arrow there are few places "
            "for them."
        ),
    ),
    "one-way-out": Lesson(
        "..../..../##o#",
        ("0,0 RR",),
        lambda: _(
            "Squares that are on no arrow yet must get to one. If they have one free neighbour, "
            "it is a square."
        ),
    ),
    "must-grow": Lesson(
        "o.o./#.#./###.",
        ("0,0 RR",),
        lambda: _(
            "Each block is larger than the one before. A block that is too small takes its only "
            "way to grow."
        ),
    ),
    "complete-block": Lesson(
        "o.o/o#o/.#o",
        ("0,0 RR",),
        lambda: _(
            "A neighbour's room limits a block's size. Once the block has that size, all around "
            "it is empty."
        ),
    ),
    "copy-shape": Lesson(
        "o..o./oo#../#.###",
        ("0,0 RRR",),
        lambda: _(
            "The next block holds a copy of this one. If the copy has only one place, draw it."
        ),
    ),
    "only-owner": Lesson(
        "..../.#.#/.#o#",
        ("0,0 RR",),
        lambda: _(
            "Every square belongs to one arrow cell. If only one can be reached, the square is "
            "that block's, even before they are joined."
        ),
    ),
    "bottleneck": Lesson(
        "...../...../.#.##/.#.o#",
        ("0,0 RRR",),
        lambda: _("A cell that lies on every way from a square to its arrow is a square."),
    ),
    "size": Lesson(
        "*.o.#/...**/*...+/.o.o.",
        ("0,0 DD", "2,3 DRUU"),
        lambda: _(
            "Count the squares that a block has and has room for. That bounds the size of every "
            "other block on its arrow."
        ),
    ),
    "extent": Lesson(
        "o.o../o#.../o#.##",
        ("0,0 RR",),
        lambda: _(
            "A block is at least as tall and as wide as every block before it, and gains at most "
            "one row or column at a time."
        ),
    ),
    "no-room": Lesson(
        "o....../o.##.../o.##...",
        ("0,0 RRRRR",),
        lambda: _("An arrow cell is empty if a block on it would need more room than it has."),
    ),
    "crowding": Lesson(
        ".o.../.*.o./.#..o",
        ("2,3 RUULLLL",),
        lambda: _(
            "A square is ruled out if it would at once make its block too large, or leave a "
            "neighbour too little room."
        ),
    ),
    "too-far": Lesson(
        "..o../o...o/....*",
        ("0,2 LDRRRU",),
        lambda: _(
            "A block of known size or extent reaches only so far. Rule out the blocks that cannot "
            "reach a square, and see which is left."
        ),
    ),
    "shape-fit": Lesson(
        "o..o./.*.../.*.*.",
        ("0,1 LDDRRR",),
        lambda: _(
            "Try the copy in each of its few places. What all the places that work have in common "
            "is certain."
        ),
    ),
    "count-chain": Lesson(
        "o...o/#...o/#...o",
        ("0,0 RRRR",),
        lambda: _(
            "Sizes go up by one, so the sizes of two blocks tell how many blocks lie between them."
        ),
    ),
    "inheritance": Lesson(
        "o....o./oo.#.../#.##..#",
        ("0,0 RRRRR",),
        lambda: _("A block lies within every later block of its arrow, however many come between."),
    ),
    "any-neighbour": Lesson(
        ".#..o/..o../o....",
        ("2,0 RRRRULL",),
        lambda: _(
            "Even if it is not known where the next block is, each of its few places may give the "
            "same bound."
        ),
    ),
    "overlay": Lesson(
        "*....o/o.*.o*/.#...o",
        ("2,0 URRRRD",),
        lambda: _(
            "Once two blocks are lined up, they can use only the cells that are free in both "
            "places, apart from the one new square."
        ),
    ),
    "what-if": Lesson(
        "..o#./o.*../....o",
        ("1,0 RRRRU",),
        lambda: _(
            "Suppose a mark, and follow it for up to three steps. If that ends in a failure, the "
            "opposite is true."
        ),
    ),
    "long-what-if": Lesson(
        "o..o./...../+.+..",
        ("0,0 DDRRR",),
        lambda: _(
            "The same as a what if, but the failure is further away. Begin Trial helps to follow "
            "it."
        ),
    ),
    "search": Lesson(
        "o.../o..o",
        ("0,0 RRR",),
        lambda: _(
            "This is no technique. When none is found, the solver names a cell that every "
            "solution shares, and you must take its word."
        ),
    ),
}
