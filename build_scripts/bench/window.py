"""The real window: its start, a setter's session edit by edit, a huge pack and a huge board."""

import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from itertools import cycle, pairwise, product
from pathlib import Path

import psutil
from PySide6.QtCore import QCoreApplication, QEventLoop, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QWidget
from tqdm import tqdm

from build_scripts.bench.runs import WrongAnswerError
from build_scripts.bench.tables import MEGABYTE, median, percentile, table
from evolomino import Entry, Marks, Pack, Puzzle, Verdict, edits, generate_puzzle, write
from evolomino.formats.limits import MAX_PUZZLES
from evolomino.puzzle import Cell
from evolomino.search import warm_up
from evolomino_gui.app import open_window, prepare_application, settle_memory
from evolomino_gui.frame.settings import LIVE_ANALYSIS, Settings
from evolomino_gui.window import MainWindow
from evolomino_gui.workspace.document import Document, Mode
from evolomino_gui.workspace.history import MOST_STORED
from evolomino_gui.workspace.workspace import View

Rows = list[list[object]]
Button = Qt.MouseButton

# How often each thing is measured. More gives steadier figures, and a longer run.
_WARM_STARTS = 5
_BURST_EDITS = 500
_CLICKS = 40
_REPAINTS = 9
_SCROLLED_FRAMES = 100
_PIXELS_A_FRAME = 120
# A drag on the 50x64 board runs along this row, and then up the last column.
_DRAGGED_ROW = 31
# Looking more often times the opening more exactly, and takes time from the thread that reads.
_OPENING_POLL_MILLISECONDS = 20

_START = """
import os, sys
from evolomino_gui import app
from evolomino_gui.board.canvas import BoardCanvas
paint = BoardCanvas.paintEvent
def painted(self, event):
    paint(self, event)
    os._exit("ortools" in sys.modules)
BoardCanvas.paintEvent = painted
app.main([])
"""


def measure(puzzle_count: int) -> str:
    if sys.platform == "linux" and not (
        os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")
    ):
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    made = [generate_puzzle(10, 10, seed=seed) for seed in range(1, puzzle_count + 1)]
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        home = Path(name)
        rows = _start(home)
        application = prepare_application()
        window = open_window(Settings(home), home)
        warm_up()
        settle_memory()
        rows += _replay(window, [each.puzzle for each in made])
        rows += _burst(window)
        rows += _large_board(window, made[0].puzzle, made[0].solution)
        rows += _giant_drag(window, made[0].puzzle, made[0].solution)
        rows += _giant_autosave(window, made[0].puzzle, made[0].solution)
        rows += _large_pack(window, home, [each.entry for each in made])
        window.close()
    return table([f"Measure ({application.platformName()})", "Value"], rows)


def _start(home: Path) -> Rows:
    # The first run is not counted: it compiles the bytecode that a warm start finds.
    environment = os.environ | {"EVOLOMINO_HOME": str(home), "PYTHONPYCACHEPREFIX": str(home)}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    times = []
    for _run in range(1 + _WARM_STARTS):
        started = time.perf_counter()
        subprocess.run(
            [sys.executable, "-c", _START],
            env=environment,
            check=True,
        )
        times.append(time.perf_counter() - started)
    return [["Warm start to the board on screen, OR-Tools not loaded (s)", median(times[1:])]]


def _wait(done: Callable[[], object], milliseconds: int = 1) -> float:
    """Run the event loop until `done`, and return its longest stall in seconds."""
    loop = QEventLoop()
    timer = QTimer(interval=milliseconds)
    ticks = [time.perf_counter()]

    def tick() -> None:
        ticks.append(time.perf_counter())
        if done():
            loop.quit()

    timer.timeout.connect(tick)
    timer.start()
    loop.exec()
    timer.stop()
    return max(later - earlier for earlier, later in pairwise(ticks))


def _stroke(window: MainWindow, cells: tuple[Cell, ...], button: Button) -> float:
    board = window.board
    started = time.perf_counter()
    points = [board.cell_rect(cell).center() for cell in cells]
    QTest.mousePress(board.viewport(), button, pos=points[0])
    for point in points[1:]:
        QTest.mouseMove(board.viewport(), point)
    QTest.mouseRelease(board.viewport(), button, pos=points[-1])
    return time.perf_counter() - started


def _strokes(puzzle: Puzzle) -> Iterator[tuple[tuple[Cell, ...], Button]]:
    clues = sorted(puzzle.clues)
    random.Random(0).shuffle(clues)
    yield from ((arrow, Button.LeftButton) for arrow in puzzle.arrows)
    yield from (
        ((clue,), Button.RightButton if clue in puzzle.shaded else Button.LeftButton)
        for clue in clues
    )


def _replay(window: MainWindow, puzzles: list[Puzzle]) -> Rows:
    stamps: dict[str, list[float]] = {"started": [], "decided": [], "surveyed": []}
    for name, times in stamps.items():
        getattr(window.live, name).connect(lambda times=times: times.append(time.perf_counter()))
    verdicts = []
    surveys = []
    stalls = []
    for puzzle in tqdm(puzzles, "replay"):
        window.workspace.open(Document(Entry(Puzzle(10, 10)), draft=True))
        for cells, button in _strokes(puzzle):
            stalls.append(_stroke(window, cells, button))
            stalls.append(_wait(lambda: window.live.verdict and not window.jobs.busy))
            verdicts.append(stamps["decided"][-1] - stamps["started"][-1])
            surveys.append(stamps["surveyed"][-1] - stamps["started"][-1])
        if window.workspace.sheet.puzzle != puzzle or window.live.verdict != Verdict.UNIQUE:
            raise WrongAnswerError("the replay did not draw its unique puzzle")
    return [
        [f"Edits replayed, on {len(puzzles)} 10x10 puzzles", len(verdicts)],
        ["End of the pause to the verdict, median (s)", median(verdicts)],
        ["End of the pause to the verdict, 95th percentile (s)", percentile(verdicts, 95)],
        ["End of the pause to all forced cells, median (s)", median(surveys)],
        ["Longest stall of the event loop (ms)", 1000 * max(stalls)],
    ]


def _burst(window: MainWindow) -> Rows:
    before = _memory()
    cells = random.Random(0)
    for _edit in range(_BURST_EDITS):
        _stroke(window, ((cells.randrange(10), cells.randrange(10)),), Button.LeftButton)
        _wait(lambda: True)
    _wait(lambda: window.live.verdict and not window.jobs.busy)
    gained = (_memory() - before) // MEGABYTE
    return [[f"Memory gained in a burst of {_BURST_EDITS} edits (MB)", gained]]


def _memory() -> int:
    return int(psutil.Process().memory_info().rss)


def _play_tiled(window: MainWindow, tile: Puzzle, solution: frozenset[Cell], board: Puzzle) -> None:
    """Put `board` in play, full of copies of a solved 10x10."""
    corners = list(product(range(0, board.rows, 10), range(0, board.columns, 10)))
    for corner in corners:
        board = edits.paste(board, tile, corner)
    squares = ((top + row, left + column) for top, left in corners for row, column in solution)
    drawn = sorted({cell for cell in squares if cell in board} - board.givens)
    # With one square short, no finish gets in the way.
    marks = Marks(frozenset(drawn[:-1]))
    window.workspace.play(Entry(board, marks=marks, drawn=marks))
    window.board.fit()
    _wait(lambda: not window.jobs.busy)


def _giant_drag(window: MainWindow, tile: Puzzle, solution: frozenset[Cell]) -> Rows:
    """A frame is one mouse move into a new cell, and the painting that follows."""
    _play_tiled(window, tile, solution, Puzzle(64, 50))
    window.settings.set(LIVE_ANALYSIS, False)
    board = window.board
    rows = []
    block = min(board.scene.squares)
    last_column = board.scene.puzzle.columns - 1
    across = [(_DRAGGED_ROW, column) for column in range(last_column + 1)]
    up = [(row, last_column) for row in range(_DRAGGED_ROW, 0, -1)]
    for name, mode, start, modifier in (
        ("squares", Mode.PLAY, across[0], Qt.KeyboardModifier.NoModifier),
        ("a lifted block", Mode.PLAY, block, Qt.KeyboardModifier.ControlModifier),
        ("a solution in Edit", Mode.EDIT, across[0], Qt.KeyboardModifier.ControlModifier),
    ):
        window.workspace.set_mode(mode)
        window.workspace.sheet.disclose()
        QTest.mousePress(
            board.viewport(), Button.LeftButton, modifier, board.cell_rect(start).center()
        )
        frames = []
        for cell in across + up:
            started = time.perf_counter()
            QTest.mouseMove(board.viewport(), board.cell_rect(cell).center())
            QCoreApplication.processEvents()
            frames.append(time.perf_counter() - started)
        QTest.mouseRelease(board.viewport(), Button.LeftButton, pos=board.cell_rect(cell).center())
        window.pointer.put_down()
        _wait(lambda: not window.jobs.busy)
        rows.append(
            [
                f"Full 50x64 board: dragging {name}, a frame, 95th percentile (ms)",
                1000 * percentile(frames, 95),
            ]
        )
    return rows


def _giant_autosave(window: MainWindow, tile: Puzzle, solution: frozenset[Cell]) -> Rows:
    """The time from the end of a click until its files are on the disk, with a full history."""
    _play_tiled(window, tile, solution, Puzzle(64, 50))
    puzzle = window.workspace.sheet.puzzle
    free_cells = sorted(set(puzzle.cells()) - puzzle.clues)
    rows: Rows = []
    for name, mode in (("a game", Mode.PLAY), ("a draft", Mode.EDIT)):
        window.workspace.set_mode(mode)
        times = []
        for cell in random.Random(0).sample(free_cells, MOST_STORED + _CLICKS):
            _stroke(window, (cell,), Button.LeftButton)
            started = time.perf_counter()
            window.recovery.save_now()
            times.append(time.perf_counter() - started)
            _wait(lambda: not window.jobs.busy)
        title = f"Full 50x64 board: autosave of {name} with {MOST_STORED} undo steps, median (ms)"
        rows.append([title, 1000 * median(times[MOST_STORED:])])
    return rows


def _large_board(window: MainWindow, tile: Puzzle, solution: frozenset[Cell]) -> Rows:
    _play_tiled(window, tile, solution, Puzzle(100, 100))
    clicks = [
        _stroke(window, ((n, n),), Button.LeftButton) + _wait(lambda: True) for n in range(_CLICKS)
    ]
    _wait(lambda: not window.jobs.busy)
    return [
        ["Full 100x100 board: a click, median (ms)", 1000 * median(clicks)],
        [
            "Full 100x100 board: painting all of it, median (ms)",
            1000 * median(_repaint(window.board.viewport()) for _ in range(_REPAINTS)),
        ],
    ]


def _repaint(widget: QWidget) -> float:
    started = time.perf_counter()
    widget.repaint()
    return time.perf_counter() - started


def _large_pack(window: MainWindow, folder: Path, entries: list[Entry]) -> Rows:
    rows: Rows = []
    for count in (MAX_PUZZLES // 2, MAX_PUZZLES):
        path = folder / f"{count}.evopack"
        source = cycle(entries)
        # One more given, in each cell in turn, keeps neighbouring thumbnails from being the same.
        puzzles = (
            edits.add_givens(next(source).puzzle, {divmod(n // len(entries) % 100, 10)})
            for n in range(count)
        )
        path.write_text(
            write(Pack(tuple(Entry(p, str(n)) for n, p in enumerate(puzzles))), "evopack"),
            encoding="utf-8",
        )
        window.workspace.show(None)
        started = time.perf_counter()
        window.opening.open([path])
        _wait(lambda: window.workspace.view in View.CARDS, milliseconds=_OPENING_POLL_MILLISECONDS)
        window.pack_page.cards.viewport().repaint()
        rows.append(
            [f"Opening a pack of {count:,} 10x10 puzzles (s)", time.perf_counter() - started]
        )
    bar = window.pack_page.cards.verticalScrollBar()
    frames = []
    for step in range(_SCROLLED_FRAMES):
        bar.setValue(_PIXELS_A_FRAME * step)
        frames.append(_repaint(window.pack_page.cards.viewport()))
    return [
        *rows,
        ["Scrolling that pack: a frame, 95th percentile (ms)", 1000 * percentile(frames, 95)],
    ]
