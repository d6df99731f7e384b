"""What a reader found: puzzles, the ones that it had to refuse, and things worth a warning."""

from dataclasses import dataclass, field, replace
from enum import StrEnum

from evolomino.entry import LONGEST_TITLE, Entry, Pack
from evolomino.errors import EvolominoError
from evolomino.formats.limits import Allowance, check_puzzle_count

# A longer quotation is easier to find in the input, and crowds the message around it.
_LONGEST_QUOTATION = 24
# A warning is dropped if it repeats one of these. Looking at all would slow a list of thousands.
_RECENT_WARNINGS = 3


class Format(StrEnum):
    LINK = "link"
    PZPRV3 = "pzprv3"
    CODES = "codes"
    EVOLOMINO = "evolomino"
    EVOPACK = "evopack"


@dataclass
class Reading:
    format: Format
    items: list[Entry | EvolominoError] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    cover: Pack = field(default_factory=Pack)
    """A pack's own title, author and description."""
    is_carried: bool = False
    """Whether it came from inside a web page or a picture."""
    allowance: Allowance = field(default_factory=Allowance.unlimited, compare=False, repr=False)
    """That of the whole input, which may hold several formats."""

    def add(self, item: Entry | EvolominoError) -> None:
        self.items.append(item)
        check_puzzle_count(len(self.items))
        if isinstance(item, Entry):
            self.allowance.spend_on(item.puzzle)
        self.allowance.check()

    def warn(self, message: str) -> None:
        if message not in self.warnings[-_RECENT_WARNINGS:]:
            self.warnings.append(message)

    @property
    def errors(self) -> list[EvolominoError]:
        return [item for item in self.items if isinstance(item, EvolominoError)]

    @property
    def pack(self) -> Pack:
        """The puzzles that could be read."""
        entries = tuple(item for item in self.items if isinstance(item, Entry))
        return replace(self.cover, entries=entries)


def located(error: EvolominoError, place: str) -> EvolominoError:
    """The same kind of error, with its place in front."""
    return type(error)(f"{place}: {error}")


def title_in(text: str) -> str:
    """The first line of what stands above a file's header, unless it is an address."""
    line = text.strip().partition("\n")[0]
    if "://" in line:
        return ""
    return line.strip("#`,; \t")[:LONGEST_TITLE]


def quoted(text: str) -> str:
    """A piece of the input, short and safe to show in a message."""
    start = text[:_LONGEST_QUOTATION]
    shown = "".join(letter if letter.isprintable() else "\ufffd" for letter in start)
    return f'"{shown}"' if start == text else f'"{shown}…"'
