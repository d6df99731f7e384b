"""Human techniques: hints, solving paths and grades."""

from evolomino.deduce.closure import yields_to
from evolomino.deduce.hints import Hint, Standing, hint, review
from evolomino.deduce.path import Explanation, explain, grade_of
from evolomino.deduce.step import Case, Grade, Step, grade_label
from evolomino.deduce.techniques import SEARCH

__all__ = [
    "SEARCH",
    "Case",
    "Explanation",
    "Grade",
    "Hint",
    "Standing",
    "Step",
    "explain",
    "grade_label",
    "grade_of",
    "hint",
    "review",
    "yields_to",
]
