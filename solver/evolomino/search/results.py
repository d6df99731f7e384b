"""Answers, as plain data."""

from dataclasses import dataclass
from enum import StrEnum

from evolomino.budget import Reason
from evolomino.puzzle import Cells


class Verdict(StrEnum):
    SOLVED = "solved"
    UNIQUE = "unique"
    MULTIPLE = "multiple"
    NONE = "none"
    UNDECIDED = "undecided"


class Model(StrEnum):
    COMPACT = "compact"
    PAPER = "paper"


class Backend(StrEnum):
    CP_SAT = "cp-sat"
    SCIP = "scip"
    CBC = "cbc"
    BOP = "bop"


@dataclass(frozen=True)
class Result:
    verdict: Verdict
    solutions: tuple[Cells, ...]
    """Each holds every square, givens included, and has passed the rule checker."""
    seconds: float
    reason: Reason | None = None
    """Why the verdict is undecided."""


@dataclass(frozen=True)
class Count:
    count: int
    exact: bool
    """False when the count stopped early, and is only a lower bound."""
    solutions: tuple[Cells, ...]
    reason: Reason | None = None
