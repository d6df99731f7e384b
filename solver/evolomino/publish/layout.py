"""What a picture or a page of puzzles shows."""

from dataclasses import dataclass, field
from enum import StrEnum

from evolomino.language import _
from evolomino.publish.answer_key import AnswerKey

PUZZLES_A_PAGE = (1, 2, 4, 6)
SMALLEST_PICTURE = 32
"""In pixels. Anything smaller would be no more than an icon."""
LARGEST_PICTURE = 8000
"""In pixels. A square one takes 256 MB while it is drawn."""
# As the Unicode CLDR lists them.
_LETTER_COUNTRIES = (
    "BZ", "CA", "CL", "CO", "CR", "GT", "MX", "NI", "PA", "PH", "PR", "SV", "US", "VE",
)  # fmt: skip


class Showing(StrEnum):
    PUZZLE = "puzzle"
    SOLUTION = "solution"
    POSITION = "position"


class Paper(StrEnum):
    A4 = "a4"
    LETTER = "letter"
    A5 = "a5"
    B5 = "b5"
    JIS_B5 = "jis-b5"
    SIX_BY_NINE = "6x9"

    @classmethod
    def usual_in(cls, country: str) -> "Paper":
        """The country is given by its two letters, as in ISO 3166."""
        return cls.LETTER if country in _LETTER_COUNTRIES else cls.A4

    @property
    def label(self) -> str:
        return {
            Paper.A4: "A4",
            Paper.LETTER: _("Letter"),
            Paper.A5: "A5",
            Paper.B5: "B5 (176 × 250 mm)",
            Paper.JIS_B5: _("Japanese B5 (182 × 257 mm)"),
            Paper.SIX_BY_NINE: _("6 × 9 inches"),
        }[self]


@dataclass(frozen=True)
class Layout:
    showing: Showing = Showing.PUZZLE
    pixels: int = 800
    """The longer side of an image."""
    paper: Paper = Paper.A4
    per_page: int = 4
    """The most puzzles. A page takes fewer where their cells would be too small."""
    solutions_at_back: bool = True
    saves_ink: bool = False
    key: AnswerKey = field(default_factory=AnswerKey)
    """The lines to mark on an image."""
