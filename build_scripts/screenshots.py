"""Puts the window through a few scenes, and saves what it shows."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtTest import QTest

from evolomino import Entry, Marks, Pack, Puzzle, Theme, edits, explain, hint, verify
from evolomino.theme import Symmetry
from evolomino_gui.app import open_window
from evolomino_gui.frame.settings import MIRROR_ONLY_SHADING, SHOW_RULES, THEME, Settings
from evolomino_gui.window import MainWindow
from evolomino_gui.workspace.document import Document
from evolomino_gui.workspace.stopwatch import Stopwatch

# In milliseconds: for jobs to start after a change, between looks at them, and for their results
# to be drawn. Shorter waits are quicker, and can catch the window halfway.
_WAIT_BEFORE_JOBS = 400
_WAIT_FOR_JOBS = 50
_WAIT_AFTER_JOBS = 100
# The hint is shown on a board with more squares than this, so that the game looks under way.
_SQUARES_BEFORE_HINT = 12


def take_screenshots(home: Path, folder: Path) -> None:
    window = open_window(Settings(home), home)
    window.resize(1280, 720)
    _library(window, folder)
    _editor(window, folder)
    _finish(window, folder)
    _hint(window, folder)
    window.close()


def _settle(window: MainWindow) -> None:
    QTest.qWait(_WAIT_BEFORE_JOBS)
    while window.jobs.busy:
        QTest.qWait(_WAIT_FOR_JOBS)
    QTest.qWait(_WAIT_AFTER_JOBS)


def _save(window: MainWindow, path: Path) -> None:
    _settle(window)
    window.grab().save(str(path))


def _library(window: MainWindow, folder: Path) -> None:
    """Four puzzles solved, the third with a hint, and a fifth begun."""
    workspace = window.workspace
    sheet = window.workspace.sheet
    for number, entry in enumerate(workspace.library.bundled[0].pack.entries[:5]):
        workspace.play(entry)
        squares = sorted(verify(entry.puzzle).solutions[0] - entry.puzzle.givens)
        sheet.game.clock = Stopwatch(31 + 17 * number)
        if number == 2:
            sheet.note_hint()
        if number == 4:
            squares = squares[:4]
        sheet.apply(sheet.now.with_marks(Marks(frozenset(squares))))
        _settle(window)
    workspace.library.selected = workspace.library.bundled[0]
    workspace.show(None)
    _save(window, folder / "library.png")


def _editor(window: MainWindow, folder: Path) -> None:
    workspace = window.workspace
    entries = workspace.library.bundled[1].pack.entries
    entry = next(each for each in entries if each.puzzle.rows == each.puzzle.columns == 10)
    (solution,) = verify(entry.puzzle).solutions
    draft = edits.remove_clues(entry.puzzle, {max(entry.puzzle.givens)})
    drawn = Marks(frozenset(cell for cell in solution if cell[0] < 6))
    window.settings.set(SHOW_RULES, False)
    workspace.open(Document(Pack(entries[:8], "Spring set"), draft=True))
    workspace.open_unsaved(replace(entry, puzzle=draft, title="Tidal Steps", grade="", drawn=drawn))
    _save(window, folder / "editor.png")


def _finish(window: MainWindow, folder: Path) -> None:
    window.settings.set(MIRROR_ONLY_SHADING, True)
    theme = Theme(Symmetry.HALF_TURN)
    shaded = theme.symmetry.completed([(2, 2), (3, 3), (4, 4), (1, 7), (2, 7), (3, 7)], 10, 10)
    draft = Puzzle(10, 10, (((0, 0), (0, 1), (0, 2), (0, 3), (0, 4)),), shaded, frozenset({(9, 0)}))
    window.workspace.open_unsaved(Entry(draft, "Propeller", theme=replace(theme, locked=shaded)))
    window.commands["finish"].trigger()
    _save(window, folder / "finish.png")


def _hint(window: MainWindow, folder: Path) -> None:
    """The first hint of a Medium 10x10 that tries a shape in several places."""
    window.settings.set(THEME, "dark")
    for entry in window.workspace.library.bundled[1].pack.entries:
        if entry.puzzle.rows != 10:
            continue
        marks = Marks()
        for step in explain(entry.puzzle).steps:
            found = hint(entry.puzzle, marks).step
            if (
                found
                and found.technique == "shape-fit"
                and len(found.cases) > 1
                and not found.premises
                and len(marks.squares) > _SQUARES_BEFORE_HINT
            ):
                window.workspace.play(replace(entry, marks=marks))
                window.pointer.move(min(found.focus))
                for _stage in range(2):
                    window.commands["hint"].trigger()
                    _settle(window)
                if answer := window.inspector.answer:
                    _mark_it, why = answer.choices
                    why.run()
                _save(window, folder / "hint.png")
                return
            if not step.routine:
                marks = step.applied_to(marks)
