"""Solve, verify and count. OR-Tools is loaded by the first question, or by `warm_up`."""

from evolomino.search.cpsat import load as warm_up
from evolomino.search.questions import completions, count, solve, verify
from evolomino.search.results import Backend, Count, Model, Result, Verdict

__all__ = [
    "Backend",
    "Count",
    "Model",
    "Result",
    "Verdict",
    "completions",
    "count",
    "solve",
    "verify",
    "warm_up",
]
