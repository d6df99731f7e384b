"""New puzzles, finished drafts and exchanged clues, each proved unique and aimed at a grade.

A puzzle is made in three stages: draw a solution, choose its clues, and have the exact solver
confirm it. Each line here uses only those above it.

styles       the kinds of puzzle that can be asked for
solutions/   drawing a solution, on an empty board or around a draft
clues/       choosing clues for a solution, judging the solving path, and tuning it
results      what the callers get, and the solver's confirmation
paper/       a new puzzle by Algorithm 1 of the paper
in_a_style   a new puzzle by our own method
new_puzzle   `generate_puzzle`, which checks the request and picks one of those two
finish       `finish_draft`, which keeps all that the setter drew
regrade      `reclue`, which keeps the solution and changes the clues
props        the cells of a region on which the rest of the puzzle leans
refill       `refill`, which redraws a region and keeps the rest
pinning      added clues that make a draft unique, at a grade
thinning     spare clues taken away, as far as a grade allows
proposing    `propose`, the one door to all that a setter can ask for
order        the request for one new puzzle, and how a puzzle remembers it
workers      processes for the other cores
batch        many new puzzles, or many tries at one brief, on every core
"""

from evolomino.generate.finish import finish_draft
from evolomino.generate.new_puzzle import generate_puzzle
from evolomino.generate.paper.settings import PAPER_SETTINGS, GeneratorSettings
from evolomino.generate.regrade import reclue
from evolomino.generate.results import Generated, GenerationError, Proposal

__all__ = [
    "PAPER_SETTINGS",
    "Generated",
    "GenerationError",
    "GeneratorSettings",
    "Proposal",
    "finish_draft",
    "generate_puzzle",
    "reclue",
]
