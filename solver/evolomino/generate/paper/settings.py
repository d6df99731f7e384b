"""P of the paper's Algorithm 1, and what we add to it."""

from dataclasses import dataclass, fields

from evolomino.errors import EvolominoError
from evolomino.language import _

_NO_LIMIT = 10**9
# Every other setting is a share, a chance or a switch, from 0 to 1.
_RANGES = {
    "tries": (1, _NO_LIMIT),
    "shortest_arrow": (3, _NO_LIMIT),
    "arrow_turns": (0, 0.5),
    "fewest_blocks": (2, _NO_LIMIT),
    "anchor_bias": (0, 10),
    "bare_end": (0, _NO_LIMIT),
    "plantings": (1, _NO_LIMIT),
    "effort": (0, _NO_LIMIT),
}


@dataclass(frozen=True, kw_only=True)
class GeneratorSettings:
    arrow_fill: float = 0.35
    """Planting stops when arrows cover this share of the board..."""
    square_fill: float = 0.6
    """...or squares cover this share..."""
    tries: int = 300
    """...or this many arrows have failed, for each 100 cells."""
    shortest_arrow: int = 3
    arrow_goes_on: float = 0.8
    arrow_turns: float = 0.15
    """The chance of each of the two turns."""
    first_block_grows: float = 0.8
    fewest_blocks: int = 2
    chain_stops: float = 0.1
    """The chance to stop adding blocks, once an arrow has its fewest."""
    anchor_bias: float = 6.0
    """An anchor's weight is its distance from the arrow's head, to this power."""

    long_chain_share: float = 0.45
    """Until this share of the board is used, only arrows with an extra block are planted."""
    bare_end: int = 1
    """The most cells of an arrow before its first block, and after its last."""
    fatten: bool = True
    """Grow the planted blocks into the gaps."""
    plantings: int = 24
    """Plant this many boards, and carve the best."""
    shading_first: float = 0.1
    """From 0, clues are tried in any order, to 1, all shading is tried before any given."""
    effort: float = 2.0
    """The deterministic seconds for each solve. A clue that they do not settle is kept."""
    unique: bool = True
    """False is the paper's quick carving, for benchmarks: solvable, but seldom unique."""
    quick_givens: float = 0.3
    """The share of squares that quick carving leaves as givens..."""
    quick_shading: float = 0.2
    """...and the share of free cells that it shades."""

    def __post_init__(self) -> None:
        for name in (field.name for field in fields(self)):
            lowest, highest = _RANGES.get(name, (0, 1))
            if not lowest <= getattr(self, name) <= highest:
                message = _("The setting {name} must be from {lowest} to {highest}.")
                raise EvolominoError(message.format(name=name, lowest=lowest, highest=highest))


DEFAULT_SETTINGS = GeneratorSettings()
PAPER_SETTINGS = GeneratorSettings(
    tries=1000,
    first_block_grows=0.7,
    anchor_bias=2,
    arrow_fill=0.4,
    arrow_goes_on=0.9,
    chain_stops=0.5,
    long_chain_share=0,
    fatten=False,
    plantings=1,
    shading_first=0,
    bare_end=10_000,
)
"""Algorithm 1 with none of our additions."""
