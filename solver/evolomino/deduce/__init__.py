"""Human techniques: hints, solving paths and grades."""

from evolomino.deduce.grading import grade_of, yields_to
from evolomino.deduce.hints import Hint, Standing, hint, review
from evolomino.deduce.path import SEARCH, Explanation, explain
from evolomino.deduce.step import Grade, Step, grade_label

__all__ = [
    "SEARCH",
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
