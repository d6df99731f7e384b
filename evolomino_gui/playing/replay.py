"""After a finish, each arrow's blocks grow once more. Any click or key skips it."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QObject, QVariantAnimation

from evolomino.puzzle import Cell, Cells, Marks, Puzzle
from evolomino.rules import BlockMap, added_squares
from evolomino_gui.board.scene import Overlay, Slide
from evolomino_gui.board.view import BoardView
from evolomino_gui.workspace.sheet import Sheet

_MILLISECONDS_A_STEP, _LONGEST_MILLISECONDS = 700, 3200
# A copy slides for this share of its step, and then rests as the block with its new square.
_SLIDING = 0.65


def frame_at(puzzle: Puzzle, chains: Sequence[Sequence[Cells]], time: float) -> Overlay:
    """`time` counts steps. All the arrows grow together."""
    step, share = int(time), min(time % 1 / _SLIDING, 1)
    slides, squares = [], set[Cell]()
    for number, blocks in enumerate(chains):
        squares.update(*blocks[: step + 1 + (share == 1)])
        if share < 1 and step + 1 < len(blocks):
            before, after = blocks[step : step + 2]
            added = max(
                added_squares(before, after), key=lambda cell: (cell not in puzzle.arrow_at, cell)
            )
            start, end, eased = min(before), min(after - {added}), share * share * (3 - 2 * share)
            slides.append(
                Slide(before, (end[0] - start[0]) * eased, (end[1] - start[1]) * eased, number)
            )
    return Overlay(slides=tuple(slides), marks=Marks(frozenset(squares)))


class Replay(QVariantAnimation):
    def __init__(self, sheet: Sheet, board: BoardView) -> None:
        super().__init__(board)
        self._sheet, self._board = sheet, board
        self._chains: list[list[Cells]] = []
        self.valueChanged.connect(self._show)
        self.finished.connect(self.skip)
        board.installEventFilter(self)
        board.viewport().installEventFilter(self)
        sheet.subscribe(lambda _change: self.skip())

    @property
    def is_playing(self) -> bool:
        return bool(self._chains)

    def play(self) -> None:
        block_map = BlockMap(self._sheet.puzzle, self._sheet.marks.squares)
        chains = [block_map.blocks_along(arrow) for arrow in self._sheet.puzzle.arrows]
        steps = max(map(len, chains)) - 1
        self.setStartValue(0.0)
        self.setEndValue(float(steps))
        self.setDuration(min(steps * _MILLISECONDS_A_STEP, _LONGEST_MILLISECONDS))
        self._chains = chains
        self.start()
        self._show(0.0)

    def skip(self) -> None:
        if self.is_playing:
            self._chains = []
            self.stop()
            self._board.set_overlay(self, None)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The press that skips it does nothing else."""
        if (
            event.type() not in (QEvent.Type.MouseButtonPress, QEvent.Type.KeyPress)
            or not self.is_playing
        ):
            return False
        self.skip()
        return True

    def _show(self, time: float) -> None:
        if self.is_playing:
            self._board.set_overlay(self, frame_at(self._sheet.puzzle, self._chains, time))
