"""Questions that need a search. OR-Tools is loaded by the first of them, or by `warm_up`."""

from evolomino.search.budget import Budget, Reason, StoppedError
from evolomino.search.clues import SpareClues, make_unique, spare_clues
from evolomino.search.conflict import Conflict, find_conflict
from evolomino.search.cpsat import load as warm_up
from evolomino.search.forced import Forced, forced_cells
from evolomino.search.questions import count, solve, verify
from evolomino.search.results import Backend, Count, Model, Result, Verdict

__all__ = [
    "Backend",
    "Budget",
    "Conflict",
    "Count",
    "Forced",
    "Model",
    "Reason",
    "Result",
    "SpareClues",
    "StoppedError",
    "Verdict",
    "count",
    "find_conflict",
    "forced_cells",
    "make_unique",
    "solve",
    "spare_clues",
    "verify",
    "warm_up",
]
