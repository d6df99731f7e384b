"""From a finding to a step that people can read."""

from dataclasses import replace

from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.techniques.catalogue import TECHNIQUES
from evolomino.deduce.techniques.finding import Finding
from evolomino.deduce.telling.measures import remembered, said
from evolomino.deduce.telling.step import Case, Numbers, Step
from evolomino.language import _

BARRED = "⊘"
_EFFORT_A_CASE = 0.5


def effort_of(finding: Finding) -> float:
    return TECHNIQUES[finding.technique].score + _EFFORT_A_CASE * finding.weight


def step_of(finding: Finding, position: Position) -> Step:
    board, evidence, technique = position.board, finding.show(), TECHNIQUES[finding.technique]
    labels = [
        *evidence.numbers,
        *(n for block in evidence.blocks for n in remembered(board, block)),
    ]
    numbers: Numbers = tuple((board.cell(cell), text) for cell, text in dict.fromkeys(labels))
    is_pictured = any(block.core == evidence.focus for block in position.blocks.values())
    text, squares = evidence.text, position.squares | evidence.focus * is_pictured
    is_room = evidence.is_room or evidence.related & position.open & ~position.setting.on_arrows
    if is_room and (barred := _barred(position, evidence.related, squares)):
        text, numbers = said(text, _about_barred()), numbers + barred
    claims = (
        (anchor, facts.owned & ~board.flood(1 << anchor, position.squares | finding.squares))
        for anchor, facts in finding.facts
    )
    owners = (
        (anchor, position.cores[anchor] & ~board.flood(1 << anchor, position.squares))
        for anchor, facts in position.facts.items()
        if facts.owned and anchor in position.cores
    )
    return Step(
        finding.technique,
        technique.name(),
        technique.grade,
        text,
        board.cells(finding.squares),
        board.cells(finding.dots),
        board.cells(evidence.focus),
        board.cells(evidence.related),
        routine=not (technique.score or finding.fails),
        cases=tuple(_with_barred(case, position, squares) for case in evidence.cases),
        numbers=numbers,
        clash=board.cells(evidence.clash),
        owners=tuple((board.cell(n), board.cells(cells)) for n, cells in owners if cells),
        claims=tuple((board.cell(n), board.cells(cells)) for n, cells in claims if cells),
        effort=effort_of(finding),
    )


def _barred(position: Position, area: int, squares: int) -> Numbers:
    """Cells beside a room that look free, but touch squares that are not in it."""
    board, on_arrows = position.board, position.setting.on_arrows
    rim = board.border(area) & position.open & position.reachable & ~on_arrows & ~area
    cells = rim & board.border(squares & ~area)
    return tuple((cell, BARRED) for cell in sorted(board.cells(cells)))


def _about_barred() -> str:
    return _("A cell marked ⊘ is left out because it would join the block to other squares.")


def _with_barred(case: Case, position: Position, squares: int) -> Case:
    if barred := _barred(position, position.board.mask(case.area), squares):
        return replace(case, text=said(case.text, _about_barred()), numbers=case.numbers + barred)
    return case
