"""New puzzles: the paper's Algorithm 1, proved unique at every size and aimed at a grade."""

from evolomino.generate.generator import Generated, GenerationError, generate_puzzle
from evolomino.generate.settings import PAPER_SETTINGS, GeneratorSettings

__all__ = ["PAPER_SETTINGS", "Generated", "GenerationError", "GeneratorSettings", "generate_puzzle"]
