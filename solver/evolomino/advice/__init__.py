"""For the setter: what is forced, what conflicts, and which clues to add or drop.

Each file imports only from those below it.

    drafts/            questions about a half-drawn board
    making_unique      the clues to add so that one chosen solution is the only one
    removable_clues    the clues that a unique puzzle can do without
    conflict           the few clues and arrows that leave a puzzle no solution
    forced             the cells on which all solutions agree
    players_blocks     in a player's marks, the added squares
"""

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
