"""Evolomino puzzles: values, rules, formats, search, deduction and generation.

The names listed here are the public library. docs/library.md describes them.
"""

from evolomino.advice import find_conflict, forced_cells, make_unique, spare_clues
from evolomino.budget import StoppedError
from evolomino.deduce import Grade, Standing, explain, hint
from evolomino.entry import Entry, Pack
from evolomino.errors import EvolominoError
from evolomino.formats import read, write
from evolomino.generate import PAPER_SETTINGS, GeneratorSettings, generate_puzzle
from evolomino.puzzle import Marks, Puzzle
from evolomino.rules import check, is_solved
from evolomino.search import Verdict, count, solve, verify

__all__ = [
    "PAPER_SETTINGS",
    "Entry",
    "EvolominoError",
    "GeneratorSettings",
    "Grade",
    "Marks",
    "Pack",
    "Puzzle",
    "Standing",
    "StoppedError",
    "Verdict",
    "check",
    "count",
    "explain",
    "find_conflict",
    "forced_cells",
    "generate_puzzle",
    "hint",
    "is_solved",
    "make_unique",
    "read",
    "solve",
    "spare_clues",
    "verify",
    "write",
]
