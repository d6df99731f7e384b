import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from evolomino import (
    GeneratorSettings,
    Grade,
    Marks,
    Standing,
    count,
    edits,
    explain,
    forced_cells,
    generate_puzzle,
    hint,
    read,
)
from evolomino.budget import Budget
from evolomino.deduce import review
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.solving import reasoner
from evolomino.deduce.solving.choosing import Chooser
from evolomino.deduce.solving.derivation import Derivation
from evolomino.deduce.solving.examples import example_of
from evolomino.deduce.solving.steps import step_of
from evolomino.deduce.techniques.anchors import routine_dots_of
from evolomino.deduce.techniques.catalogue import TECHNIQUES
from evolomino.deduce.techniques.leads import DIRECT_GRADES, leads
from tests.boards import (
    ENDLESS,
    EXAMPLE,
    EXAMPLE_SOLUTION,
    LOOSE,
    arrow,
    board,
    solvable_puzzles,
    some_marks,
)
from tests.library.deduce.evidence import Reader


def reader_of(puzzle, marks):
    found = count(puzzle, 300).solutions
    return Reader(
        puzzle, [each for each in found if marks.squares <= each and not marks.dots & each]
    )


@pytest.mark.parametrize("technique", TECHNIQUES)
def test_each_technique_has_a_lesson_that_holds(technique):
    puzzle, marks, step = example_of(TECHNIQUES[technique])
    reader = reader_of(puzzle, marks)
    assert (step.technique, bool(reader.solutions)) == (technique, True)
    for each in (*step.premises, step):
        reader.check(each)


@settings(max_examples=150)
@given(solvable_puzzles(), st.data())
def test_all_that_the_techniques_find_from_a_random_position_checks_out(case, data):
    puzzle, marks = case[0], some_marks(data.draw, *case)
    reader, derivation = reader_of(puzzle, marks), Derivation(Position.of(puzzle, marks, Budget()))
    reader.solutions.append(case[1])
    while found := [lead for grade in DIRECT_GRADES for lead in leads(derivation.position, grade)]:
        for lead in found:
            assert not lead.finding.fails
            reader.check(step_of(lead.finding, derivation.position))
        derivation.take(found)


@pytest.mark.parametrize("seed", range(12))
def test_a_path_checks_out_reaches_the_solution_and_earns_the_generators_grade(seed):
    made = generate_puzzle(5, 6, seed=seed, settings=GeneratorSettings(plantings=4))
    explanation, marks = explain(made.puzzle), Marks()
    for step in explanation.steps:
        Reader(made.puzzle, [made.solution]).check(step)
        assert not (step.routine and (step.squares or step.effort))
        marks = step.applied_to(marks)
    assert marks.squares | made.puzzle.givens == made.solution
    assert explanation.grade == made.grade
    assert abs(explanation.rating - sum(step.effort for step in explanation.steps)) < 1
    if any(step.chain for step in explanation.steps):
        assert made.grade in (Grade.HARD, Grade.EXPERT)


@pytest.mark.parametrize("seed", range(4))
def test_with_one_square_missing_the_hint_is_that_square_and_the_puzzle_is_not_hard(seed):
    made = generate_puzzle(7, 7, seed=seed, grade="medium")
    for cell in made.solution - made.puzzle.givens:
        step = hint(made.puzzle, Marks(made.solution - {cell})).step
        assert step.squares == {cell}
        path = explain(edits.add_givens(made.puzzle, made.solution - {cell}))
        assert path.grade in (Grade.EASY, Grade.MEDIUM)


def test_no_hint_is_a_routine_dot():
    marks = Marks()
    while step := hint(EXAMPLE, marks).step:
        assert not step.routine
        assert step.squares or not step.dots <= routine_dots_of(EXAMPLE, marks)
        marks = step.applied_to(marks)
    assert marks.squares | EXAMPLE.givens == EXAMPLE_SOLUTION


@pytest.mark.parametrize("column", [0, 6])
def test_where_there_is_a_choice_the_hint_is_near_the_last_move(column):
    puzzle = board("...#.../##.###.", arrow(0, 0, "RR"), arrow(0, 4, "RR"))
    assert (0, column) in hint(puzzle, Marks(), near=(1, column)).step.squares


def test_a_hint_stays_within_an_area_while_it_can():
    puzzle = board("...#.../##.###.", arrow(0, 0, "RR"), arrow(0, 4, "RR"))
    right_half = {(row, column) for row in (0, 1) for column in (4, 5, 6)}
    marks = Marks()
    is_inside = []
    while step := hint(puzzle, marks, near=(0, 0), within=right_half).step:
        is_inside.append(step.squares | step.dots <= right_half)
        marks = step.applied_to(marks)
    assert is_inside == sorted(is_inside, reverse=True)
    assert set(is_inside) == {True, False}


def test_a_wrong_mark_gets_a_short_reason():
    found = hint(EXAMPLE, Marks({(4, 1)}))
    assert (found.mistakes, found.why.dots) == ({(4, 1)}, {(4, 1)})
    assert found.why.chain[-1].technique == "two-blocks"


def test_a_single_arrow_is_counted_out_with_no_search():
    puzzle = board("o.......o/#.......o/####.#.#o/######.#o/########o", arrow(0, 0, "R" * 8))
    techniques = {step.technique for step in explain(puzzle).steps}
    assert "count-chain" in techniques
    assert not techniques & {"search", "what-if", "long-what-if"}


LONG_ARROWS = (
    "https://puzz.link/p?evolmino/8/8/00600i03002260i6j06000z7d715151515f00000400s0r777i",
    "https://puzz.link/p?evolmino/8/8/1030002000600003006200z7000700033333203333b303l0800983333337l",
)


@pytest.mark.parametrize("link", LONG_ARROWS)
def test_pencil_marks_spare_a_long_arrow_its_what_ifs_and_all_that_they_find_checks_out(link):
    puzzle = read(link).entries[0].puzzle
    assert not any(step.chain for step in explain(puzzle).steps)
    reader, derivation = reader_of(puzzle, Marks()), Derivation(Position.of(puzzle, Marks()))
    steps = []
    while found := [lead for grade in DIRECT_GRADES for lead in leads(derivation.position, grade)]:
        findings = [each.finding for each in found if each.finding.technique.key == "pencil-marks"]
        steps += [step_of(finding, derivation.position) for finding in findings]
        derivation.take(found)
    assert {bool(step.cases) for step in steps} == {True, False}
    for step in steps:
        reader.check(step)


def test_a_step_from_search_says_so(monkeypatch):
    monkeypatch.setattr(reasoner.Reasoner, "_reason", lambda *_: [])
    explanation = explain(EXAMPLE)
    steps = [step for step in explanation.steps if not step.routine]
    assert {step.technique for step in steps} == {"search"}
    assert "computer search" in steps[0].text
    assert explanation.grade == "expert"


def test_with_several_solutions_the_path_gives_what_is_forced_and_no_grade():
    explanation, forced = explain(LOOSE), forced_cells(LOOSE)
    assert explanation.grade is None
    assert LOOSE.givens.union(*(step.squares for step in explanation.steps)) == forced.squares
    assert hint(LOOSE, Marks(forced.squares, forced.dots)).step is None


def test_a_wrong_mark_comes_before_any_hint():
    found = hint(EXAMPLE, Marks(frozenset({(4, 0), (3, 0)}), frozenset({(0, 1), (0, 0)})))
    assert (found.standing, found.step, found.mistakes) == (Standing.WRONG, None, {(3, 0), (0, 1)})


def test_every_solution_of_a_loose_puzzle_counts_as_right():
    for solution in count(LOOSE).solutions:
        assert review(LOOSE, Marks(solution - {(4, 0)})).standing == Standing.RIGHT


def test_the_other_standings():
    assert hint(EXAMPLE, Marks(EXAMPLE_SOLUTION)).standing == Standing.SOLVED
    assert hint(board("..", arrow(0, 0, "R")), Marks()).standing == Standing.UNSOLVABLE
    assert hint(ENDLESS, Marks(), time_limit=0.1).standing == Standing.UNDECIDED


def hints_through(puzzle):
    marks = Marks()
    while step := hint(puzzle, marks).step:
        yield step
        marks = step.applied_to(marks)


@pytest.mark.parametrize("seed", range(3))
def test_a_hint_is_one_idea_that_checks_out(seed):
    made = generate_puzzle(7, 7, seed=seed, grade="hard")
    *steps, _last = hints_through(made.puzzle)
    for step in steps:
        assert not any(each.squares or each.dots for each in step.premises)
        for each in (*step.premises, step):
            Reader(made.puzzle, [made.solution]).check(each)


def test_a_hint_does_not_prove_again_what_an_earlier_one_proved():
    examples = (example_of(technique) for technique in TECHNIQUES.values())
    hinted = [(each, hint(each.puzzle, each.marks).step) for each in examples]
    with_premises = [
        (each, step)
        for each, step in hinted
        if step and step.premises and not step.premises[0].applied_to(Marks())
    ]
    assert with_premises
    for each, step in with_premises:
        again = hint(each.puzzle, each.marks, after=[step]).step
        assert step.premises[0].gist not in [premise.gist for premise in again.premises]


def test_a_hint_takes_less_reading_than_the_first_step_on_offer(monkeypatch):
    def words(step):
        own = sum(len(each.text.split()) for each in (step, *step.cases))
        return own + sum(map(words, (*step.premises, *step.chain)))

    boards = []
    chosen = 0
    for seed in range(3):
        puzzle, marks = generate_puzzle(7, 7, seed=seed, grade="hard").puzzle, Marks()
        while step := hint(puzzle, marks).step:
            boards.append((puzzle, marks))
            chosen += words(step)
            marks = step.applied_to(marks)
    monkeypatch.setattr(Chooser, "improved", lambda self, proof: proof)
    monkeypatch.setattr(Chooser, "or_a_what_if", lambda self, proof, may_dot: proof)
    assert chosen < sum(words(hint(puzzle, marks).step) for puzzle, marks in boards)


def test_a_shape_that_is_said_not_to_fit_does_not():
    """A reader lays it in the room that is shown, and knows nothing else."""

    def fits(shape, room):
        row, column = min(shape)
        shifts = [(top - row, left - column) for top, left in room]
        return any({(r + down, c + right) for r, c in shape} <= room for down, right in shifts)

    def steps_after_each_square(position):
        for cell in sorted(position.board.cells(position.open & position.reachable)):
            tried = position.marked(position.board.mask([cell]), 0)
            yield from (step_of(lead.finding, tried) for lead in leads(tried, Grade.MEDIUM))

    told = 0
    for seed in range(3):
        made = generate_puzzle(7, 7, seed=seed, grade="hard")
        marks = Marks(frozenset(sorted(made.solution - made.puzzle.givens)[::2]))
        for step in steps_after_each_square(Position.of(made.puzzle, marks)):
            whole = max((name.cells for name in step.names), key=len, default=frozenset())
            room = frozenset().union(*(name.room for name in step.names))
            if "the copy fits nowhere" in step.text:
                told += 1
                assert not fits(step.focus, room), step.text
            elif "no such shape fits" in step.text:
                told += 1
                assert not any(fits(whole - {each}, room) for each in whole), step.text
    assert told
