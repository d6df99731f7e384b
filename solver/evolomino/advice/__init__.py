"""For the setter: what is forced, what conflicts, and which clues to add or drop."""

from evolomino.advice.clues import SpareClues, make_unique, spare_clues
from evolomino.advice.conflict import Conflict, find_conflict
from evolomino.advice.forced import Forced, forced_cells

__all__ = [
    "Conflict",
    "Forced",
    "SpareClues",
    "find_conflict",
    "forced_cells",
    "make_unique",
    "spare_clues",
]
