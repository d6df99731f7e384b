import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QEvent, QPointF
from PySide6.QtGui import QEnterEvent
from PySide6.QtWidgets import QApplication

from evolomino import Marks, generate_puzzle, hint
from evolomino.deduce import SEARCH
from evolomino.deduce.solving import choosing, hints
from evolomino.deduce.solving.examples import example_of
from evolomino.deduce.techniques.anchors import routine_dots_of
from evolomino.deduce.techniques.catalogue import TECHNIQUES
from evolomino.puzzle import neighbours
from evolomino.rules import BlockMap
from evolomino_gui.board.palette import LIGHT
from evolomino_gui.board.scene import Lettered, Overlay, Scene
from evolomino_gui.board.tinting import tinted_blocks
from evolomino_gui.frame.inspector import Answer
from evolomino_gui.frame.picture import Picture
from evolomino_gui.frame.steps.legend import legend_of
from evolomino_gui.frame.steps.pages import evidence_pages, place_to_look, summary_page
from evolomino_gui.frame.steps.picturing import LETTER, PENCIL_MARK
from tests.boards import EXAMPLE, EXAMPLE_SOLUTION, arrow, board, solvable_puzzles


def test_a_hint_has_three_stages_and_hints_alone_finish_the_puzzle(user):
    step = hint(EXAMPLE, Marks()).step
    user.open(EXAMPLE, "H")
    user.sees("Look at the yellow area")
    assert user.overlay.focus > step.squares | step.dots
    assert not user.overlay.bracketed
    user.keys("H")
    user.sees(step.summary)
    assert (user.overlay.bracketed, user.marks) == (step.squares | step.dots, Marks())
    user.keys("H")
    assert user.marks == Marks(step.squares, step.dots)
    for _stage in range(200):
        if not user.window.finish.solved:
            user.keys("H")
            user.settle()
    assert user.marks.squares == EXAMPLE_SOLUTION - EXAMPLE.givens


def test_a_hint_survives_a_change_of_tab_but_not_being_closed(user):
    user.open(EXAMPLE, "H")
    user.press("Show Me")
    shown = user.window.inspector.answer
    user.keys("Ctrl+Tab")
    assert not user.window.inspector.active
    user.keys("Ctrl+Shift+Tab")
    assert user.window.inspector.answer is shown
    user.keys("Esc", "Ctrl+Tab", "Ctrl+Shift+Tab")
    assert not user.window.inspector.active


def test_cases_stand_side_by_side_and_one_under_the_mouse_goes_on_the_board(user):
    puzzle, marks, step = example_of(TECHNIQUES["shape-fit"])
    page = evidence_pages(step, puzzle, marks)[-1]
    user.open(puzzle, marks=marks)
    inspector = user.window.inspector
    inspector.present(Answer.of_page("", page))
    pictures = [each for each in inspector.step_view.findChildren(Picture) if each.part]
    assert len(pictures) == len(page.cases) > 1
    user.wait(lambda: pictures[0].parent().x() < pictures[1].parent().x())
    QApplication.sendEvent(pictures[1].parent(), QEnterEvent(QPointF(), QPointF(), QPointF()))
    assert user.overlay.tried == page.cases[1].overlay.tried
    QApplication.sendEvent(pictures[1].parent(), QEvent(QEvent.Type.Leave))
    assert user.overlay.tried == page.overlay.tried


def test_why_keeps_a_supposition_in_view_until_the_failure(user):
    puzzle, marks, _step = example_of(TECHNIQUES["what-if"])
    user.open(puzzle, "H", marks=marks)
    user.press("Show Me")
    user.sees("Otherwise")
    user.press("Why?")
    while "So the guess was wrong" not in user.text():
        user.press("Next")
    assert "?" in user.overlay.tags.values()
    user.sees("Suppose the cell marked ?")
    assert user.marks == marks


def test_a_wrong_mark_gets_its_reason_and_can_be_removed(user):
    user.open(EXAMPLE)
    user.click((4, 1))
    user.keys("H")
    user.press("Show Me Where")
    user.press("Why?")
    user.sees("This cell is empty. Otherwise")
    assert user.overlay.bracketed == {(4, 1)}
    user.press("Remove")
    assert not user.marks


def test_look_harder_finds_the_what_if_that_a_quick_hint_gave_up_on(user, monkeypatch):
    monkeypatch.setattr(hints, "_WORK_FOR_A_HINT", 0)
    monkeypatch.setattr(choosing, "_WORK_FOR_WHAT_IFS", -1)
    puzzle, marks, what_if = example_of(TECHNIQUES["what-if"])
    user.open(puzzle, "H", marks=marks)
    user.sees(f"Hint: {SEARCH.name()}")
    user.press("Look Harder")
    user.sees(f"Hint: {what_if.name}")
    assert [choice.text for choice in user.window.inspector.answer.choices] == ["Show Me"]


def test_pencil_marks_are_written_along_the_arrow_and_on_the_cell_in_question():
    puzzle, marks, step = example_of(TECHNIQUES["pencil-marks"])
    page = summary_page(step, puzzle, marks)
    written = [page.overlay.numbers.get(cell) for cell in puzzle.arrows[0]]
    assert written == ["1", None, "2", "-", "2-3", "-", "2", "-", None, "4"]
    assert page.overlay.bracketed == {(0, 4)}
    assert "The sizes that a block here can have" in [each.meaning for each in legend_of(page)]


def check_that_a_small_room_has_no_unexplained_exit(page):
    overlay, puzzle = page.overlay, page.scene.puzzle
    rooms = frozenset().union(*(each.room for each in overlay.lettered))
    explained = rooms.union(
        puzzle.shaded,
        puzzle.arrow_at,
        page.scene.squares,
        page.scene.marks.dots,
        overlay.supposed.dots,
        overlay.routine,
        overlay.bracketed,
        overlay.numbers,
    )
    for each in overlay.lettered:
        if len(rooms) <= 10 and not each.cells.isdisjoint(puzzle.arrow_at) and not page.is_what_if:
            exits = {cell for inside in each.room for cell in neighbours(inside) if cell in puzzle}
            assert exits <= explained, page.text


def check_pages(step, puzzle, marks):
    for page in (summary_page(step, puzzle, marks), *evidence_pages(step, puzzle, marks)):
        overlay = page.overlay
        badges = {each.letter: each.badge for each in overlay.lettered if each.badge}
        assert set(LETTER.findall(page.text)) == set(badges), page.text
        signs = [cell for cell, text in overlay.numbers.items() if not PENCIL_MARK.fullmatch(text)]
        assert overlay.bracketed.isdisjoint([*badges.values(), *signs])
        assert all(f"{letter}: " in page.spoken for letter in badges)
        meanings = [symbol.meaning for symbol in legend_of(page)]
        assert any("Plainly empty" in each for each in meanings) == bool(overlay.routine)
        # What is empty only under a supposition must not pass for plainly empty.
        assert overlay.routine <= routine_dots_of(puzzle, marks)
        assert ("×" in page.text) == any(ghost.clash for ghost in overlay.tried), page.text
    summary = summary_page(step, puzzle, marks)
    check_that_a_small_room_has_no_unexplained_exit(summary)
    assert len(summary.causes) == len(set(summary.overlay.tags.values()))


@pytest.mark.parametrize("technique", TECHNIQUES)
def test_a_lessons_letters_are_on_the_board_and_clear_of_the_cell_in_question(technique):
    puzzle, marks, step = example_of(TECHNIQUES[technique])
    check_pages(step, puzzle, marks)


@pytest.mark.parametrize("seed", range(3))
def test_so_are_those_of_each_hint_and_it_lands_where_it_pointed(seed):
    puzzle, marks = generate_puzzle(7, 7, seed=seed, grade="hard").puzzle, Marks()
    while step := hint(puzzle, marks).step:
        check_pages(step, puzzle, marks)
        assert step.squares | step.dots <= place_to_look(step, puzzle) <= set(puzzle.cells())
        marks = step.applied_to(marks)


@given(solvable_puzzles(), st.data())
def test_whatever_the_overlay_the_shapes_drawn_are_the_blocks(case, data):
    puzzle = case[0]
    free = sorted(set(puzzle.cells()) - puzzle.shaded)
    some_cells = st.frozensets(st.sampled_from(free))
    owners = st.lists(st.tuples(st.sampled_from(free), some_cells), max_size=3)
    lettered = st.lists(
        st.builds(Lettered, st.sampled_from("ABC"), some_cells, some_cells, st.none()), max_size=2
    )
    overlay = Overlay(
        owners=tuple(data.draw(owners)),
        lettered=tuple(data.draw(lettered)),
        supposed=Marks(data.draw(some_cells)),
    )
    scene = Scene(puzzle, Marks(data.draw(some_cells) - puzzle.givens), overlays=(overlay,))
    tinted = list(tinted_blocks(scene, LIGHT).values())
    for block in BlockMap(puzzle, scene.squares).block_at.values():
        assert [cells & block for cells in tinted if cells & block] in ([], [block])


def test_a_hint_stays_in_the_part_that_is_in_view(user):
    wall = "#" * 60
    ends = board(f"...{wall}.../##.{wall}##.", arrow(0, 0, "RR"), arrow(0, 63, "RR"))
    user.open(ends, *["Ctrl+="] * 5)
    user.board.reveal((0, 0))
    user.click((0, 0))
    user.board.reveal((0, 65))
    in_view = user.board.part_in_view
    user.keys("H")
    user.sees("Look at the yellow area")
    user.keys("H", "H")
    assert user.marks.squares & in_view
    assert user.board.part_in_view == in_view
