"""Solve, verify and count. OR-Tools is loaded by the first question, or by `warm_up`.

Each file imports only from those below it. docs/solver.md explains the method.

    questions          solve, verify and count, with either model
    paper/             the paper's integer program: the reference and the baseline
    searching          `Search`, which goes through the stages and hands out solutions
    stages             the order of attack: narrow domains first, the complete one last
    compact_model      a domain as clauses for CP-SAT
    nearby_solutions   further solutions that lie one move from a known one
    fitting/           the domain, which is what is still possible, and its pruning
    cpsat              writes a formula for CP-SAT, and solves it so that it can be stopped
    or_tools_loading   imports OR-Tools, or says why it cannot
    results            verdicts and answers, as plain data
    shrinking          cuts a set that proves something down to a small one that still does
"""

from evolomino.search.cpsat import load as warm_up
from evolomino.search.questions import completions, count, solve, verify
from evolomino.search.results import Backend, Count, Model, Result, Verdict

__all__ = [
    "Backend",
    "Count",
    "Model",
    "Result",
    "Verdict",
    "completions",
    "count",
    "solve",
    "verify",
    "warm_up",
]
