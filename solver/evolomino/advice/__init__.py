"""For the setter: what is forced, what conflicts, and which clues to add or drop."""

from evolomino.advice.conflict import Conflict, find_conflict
from evolomino.advice.drafts.survey import Survey, survey
from evolomino.advice.forced import Forced, forced_cells
from evolomino.advice.making_unique import make_unique
from evolomino.advice.removable_clues import SpareClues, spare_clues

__all__ = [
    "Conflict",
    "Forced",
    "SpareClues",
    "Survey",
    "find_conflict",
    "forced_cells",
    "make_unique",
    "spare_clues",
    "survey",
]
