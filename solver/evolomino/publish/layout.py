"""What a picture or a page of puzzles shows."""

from dataclasses import dataclass, field
from enum import StrEnum

from evolomino.publish.answer_key import AnswerKey

PUZZLES_A_PAGE = (1, 2, 4, 6)
SMALLEST_PICTURE = 32
"""In pixels. Anything smaller would be no more than an icon."""
LARGEST_PICTURE = 8000
"""In pixels. A square one takes 256 MB while it is drawn."""


class Showing(StrEnum):
    PUZZLE = "puzzle"
    SOLUTION = "solution"
    POSITION = "position"


class Paper(StrEnum):
    A4 = "a4"
    LETTER = "letter"


@dataclass(frozen=True)
class Layout:
    showing: Showing = Showing.PUZZLE
    pixels: int = 800
    """The longer side of an image."""
    paper: Paper = Paper.A4
    per_page: int = 4
    solutions_at_back: bool = True
    saves_ink: bool = False
    key: AnswerKey = field(default_factory=AnswerKey)
    """The lines to mark on an image."""
