"""After a finish, each arrow's blocks grow once more. Any click or key skips it."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QObject, QVariantAnimation

from evolomino.puzzle import Cell, Cells, Marks, Puzzle
from evolomino.rules import BlockMap, added_squares
from evolomino_gui.board.scene import Overlay, Slide
from evolomino_gui.board.view import BoardView
from evolomino_gui.workspace.sheet import Sheet

# A step is slow enough to follow. A long arrow goes faster, so that the player is not kept waiting.
_MILLISECONDS_A_STEP = 700
_LONGEST_MILLISECONDS = 3200
# A copy slides for this share of its step, and then rests as the block with its new square.
_SLIDING = 0.65


def frame_at(puzzle: Puzzle, chains: Sequence[Sequence[Cells]], time: float) -> Overlay:
    """`time` counts steps. All the arrows grow together."""
    step = int(time)
    share = min(time % 1 / _SLIDING, 1)
    has_arrived = share == 1
    blocks_shown = step + 2 if has_arrived else step + 1
    slides = []
    squares: set[Cell] = set()
    for number, blocks in enumerate(chains):
        squares.update(*blocks[:blocks_shown])
        if not has_arrived and step + 1 < len(blocks):
            down, right = _shift(puzzle, blocks[step], blocks[step + 1])
            slides.append(Slide(blocks[step], down * _eased(share), right * _eased(share), number))
    return Overlay(slides=tuple(slides), marks=Marks(frozenset(squares)))


def _shift(puzzle: Puzzle, before: Cells, after: Cells) -> tuple[int, int]:
    """How far down and right the copy moves. Given a choice, the new square is off the arrow."""
    added = max(added_squares(before, after), key=lambda cell: (cell not in puzzle.arrow_at, cell))
    from_row, from_column = min(before)
    to_row, to_column = min(after - {added})
    return to_row - from_row, to_column - from_column


def _eased(share: float) -> float:
    """Smoothstep: it runs from 0 to 1, and starts and ends at rest."""
    return share * share * (3 - 2 * share)


class Replay(QVariantAnimation):
    def __init__(self, sheet: Sheet, board: BoardView) -> None:
        super().__init__(board)
        self._sheet = sheet
        self._board = board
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
