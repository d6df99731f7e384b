"""New puzzles, finished drafts and exchanged clues, each proved unique and aimed at a grade."""

from evolomino.generate.finish import finish_draft
from evolomino.generate.new_puzzle import Generated, generate_puzzle
from evolomino.generate.paper.settings import PAPER_SETTINGS, GeneratorSettings
from evolomino.generate.proposal import GenerationError, Proposal
from evolomino.generate.regrade import reclue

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
