"""Evolomino puzzles: values, rules, formats, search, deduction and generation.

The names listed here are the public library. docs/library.md describes them.
"""

from evolomino.advice import find_conflict, forced_cells, make_unique, spare_clues, survey
from evolomino.budget import StoppedError
from evolomino.deduce import Grade, Standing, explain, hint
from evolomino.entry import Entry, Pack
from evolomino.errors import EvolominoError, ObstacleError
from evolomino.formats import read, write
from evolomino.generate import (
    PAPER_SETTINGS,
    GeneratorSettings,
    finish_draft,
    generate_puzzle,
    reclue,
)
from evolomino.generate.refill import refill
from evolomino.publish.links import penpa_link
from evolomino.publish.web import web_page
from evolomino.puzzle import Marks, Puzzle
from evolomino.rules import check, is_solved
from evolomino.scanning import Outline, Scan, Trouble, scan_picture
from evolomino.search import Verdict, count, solve, verify
from evolomino.theme import Theme

__all__ = [
    "PAPER_SETTINGS",
    "Entry",
    "EvolominoError",
    "GeneratorSettings",
    "Grade",
    "Marks",
    "ObstacleError",
    "Outline",
    "Pack",
    "Puzzle",
    "Scan",
    "Standing",
    "StoppedError",
    "Theme",
    "Trouble",
    "Verdict",
    "check",
    "count",
    "explain",
    "find_conflict",
    "finish_draft",
    "forced_cells",
    "generate_puzzle",
    "hint",
    "is_solved",
    "make_unique",
    "penpa_link",
    "read",
    "reclue",
    "refill",
    "scan_picture",
    "solve",
    "spare_clues",
    "survey",
    "verify",
    "web_page",
    "write",
]
