"""Human techniques: hints, solving paths and grades."""

from evolomino.deduce.solving.closure import yields_to
from evolomino.deduce.solving.hints import Hint, Standing, hint, review
from evolomino.deduce.solving.path import Explanation, explain, grade_of
from evolomino.deduce.techniques.catalogue import SEARCH
from evolomino.deduce.telling.step import Case, Grade, Step, grade_label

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
