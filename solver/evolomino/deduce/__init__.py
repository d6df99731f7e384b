"""Solving as a person does: hints, solving paths and grades.

Each line imports only from the lines below it.

    solving/      puts findings in order: paths and ratings, hints, "what if"
    techniques/   a module for each family. Each technique looks at a position and yields findings
    telling/      steps, their evidence, and the sentences that techniques share
    knowledge/    what is known of a board: the position, its chains and their blocks
    grade         Easy to Expert

To add a technique, read `techniques/__init__.py`.
"""

from evolomino.deduce.grade import Grade, grade_label
from evolomino.deduce.solving.closure import yields_to
from evolomino.deduce.solving.hints import Hint, Standing, hint, review
from evolomino.deduce.solving.path import Explanation, explain, grade_of
from evolomino.deduce.techniques.last_resorts import SEARCH
from evolomino.deduce.telling.step import Case, Step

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
