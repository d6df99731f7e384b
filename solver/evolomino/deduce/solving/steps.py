"""From a finding to a step that people can read."""

from collections.abc import Iterable

from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.techniques.finding import Finding
from evolomino.deduce.telling.evidence import Evidence, first_that_fits, said
from evolomino.deduce.telling.left_out import left_out
from evolomino.deduce.telling.measures import remembered
from evolomino.deduce.telling.names import Names
from evolomino.deduce.telling.step import Numbers, Step
from evolomino.geometry.bitboard import Bitboard
from evolomino.language import _, ngettext
from evolomino.puzzle import Cell, Cells


def names_for(position: Position) -> Names:
    return Names(position.board, position.tables.givens)


def conclusion_of(finding: Finding) -> str:
    """Empty if it places no mark."""
    count = finding.marks.bit_count()
    if finding.squares and finding.dots:
        return _("These cells are decided.")
    if finding.squares:
        return ngettext("This cell is a square.", "These cells are squares.", count)
    if finding.dots:
        return ngettext("This cell is empty.", "These cells are empty.", count)
    return ""


def evidence_of(finding: Finding, names: Names, supposed: int = 0) -> Evidence:
    names.begin_step(finding.dots, supposed)
    evidence = finding.show(names)
    if not names.supposes_a_block:
        return evidence
    reason, *briefs = (_("otherwise {failure}").format(failure=each) for each in evidence.wordings)
    return evidence._replace(reason=reason, briefs=briefs)


def step_of(finding: Finding, position: Position, names: Names | None = None) -> Step:
    """Steps that are read together share their `names`."""
    board = position.board
    technique = finding.technique
    names = names or names_for(position)
    evidence = evidence_of(finding, names)
    conclusion = conclusion_of(finding)
    text = said(conclusion, evidence.reason)
    owned = [
        (anchor, position.cores[anchor])
        for anchor, facts in position.facts.items()
        if facts.owned and anchor in position.cores
    ]
    claimed = [(anchor, facts.owned) for anchor, facts in finding.facts]
    return Step(
        technique.key,
        technique.name(),
        technique.grade,
        text,
        summary=first_that_fits(*(said(conclusion, each) for each in evidence.wordings)),
        names=names.in_step,
        ghosts=tuple(evidence.ghosts.shapes),
        about_ghosts=evidence.ghosts.meaning,
        crossed=board.cells(evidence.crossed),
        squares=board.cells(finding.squares),
        dots=board.cells(finding.dots),
        focus=board.cells(evidence.focus),
        related=board.cells(evidence.related),
        routine=technique.score == 0 and not finding.fails,
        cases=tuple(evidence.cases),
        numbers=_numbers_of(board, evidence)
        + left_out(position, evidence, names.in_step, finding.squares),
        clash=board.cells(evidence.clash),
        owners=_not_yet_joined(board, owned, position.squares),
        claims=_not_yet_joined(board, claimed, position.squares | finding.squares),
        effort=finding.effort,
        partner=evidence.partner,
        is_complete=evidence.is_complete,
    )


def _numbers_of(board: Bitboard, evidence: Evidence) -> Numbers:
    labels = list(evidence.numbers)
    for block in evidence.blocks:
        labels += remembered(board, block)
    return tuple((board.cell(cell), text) for cell, text in dict.fromkeys(labels))


def _not_yet_joined(
    board: Bitboard, owned: Iterable[tuple[int, int]], squares: int
) -> tuple[tuple[Cell, Cells], ...]:
    """Each anchor, with those of its own cells that `squares` do not join to it."""
    found = []
    for anchor, cells in owned:
        if apart := cells & ~board.flood(1 << anchor, squares):
            found.append((board.cell(anchor), board.cells(apart)))
    return tuple(found)
