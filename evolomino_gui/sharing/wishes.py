"""What the user asks for in the Share dialog, as plain data."""

from dataclasses import dataclass, field
from enum import Enum, auto

from evolomino.formats import Format
from evolomino.publish.layout import Layout, Showing
from evolomino.publish.links import Markup


class Purpose(Enum):
    PLAY = auto()
    LINKS = auto()
    PRINT = auto()
    PICTURE = auto()
    CONTEST = auto()
    SEND = auto()
    CONVERT = auto()


class Deed(Enum):
    SAVE = auto()
    COPY = auto()
    PRINT = auto()


@dataclass(frozen=True)
class Wish:
    purpose: Purpose = Purpose.PLAY
    deed: Deed = Deed.SAVE
    whole_pack: bool = True
    with_solutions: bool = False
    layout: Layout = field(default_factory=Layout)
    suffix: str = "png"
    """Of a picture."""
    markup: Markup = Markup.PLAIN
    on_penpa: bool = False
    format: Format = Format.PZPRV3

    @property
    def shows_solution(self) -> bool:
        """Whether the result shows it at a glance. A page or a booklet keeps it out of sight."""
        if self.purpose == Purpose.PICTURE:
            return self.layout.showing == Showing.SOLUTION
        return self.purpose == Purpose.CONTEST
