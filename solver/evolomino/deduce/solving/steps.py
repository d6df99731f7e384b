"""From a finding to a step that people can read."""

from collections.abc import Iterable
from dataclasses import replace

from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.techniques.finding import Finding
from evolomino.deduce.telling.evidence import Evidence, said
from evolomino.deduce.telling.measures import remembered
from evolomino.deduce.telling.step import Case, Numbers, Step
from evolomino.geometry.bitboard import Bitboard
from evolomino.language import _
from evolomino.puzzle import Cell, Cells

_BARRED = "⊘"


def step_of(finding: Finding, position: Position) -> Step:
    board = position.board
    technique = finding.technique
    evidence = finding.show()
    text = evidence.text
    numbers = _numbers_of(board, evidence)

    # A block that is only pictured has no squares yet, but it too must not be touched.
    squares = position.squares
    if any(block.core == evidence.focus for block in position.blocks.values()):
        squares |= evidence.focus
    is_room = evidence.is_room or evidence.related & position.open & ~position.tables.on_arrows
    if is_room and (barred := _barred(position, evidence.related, squares)):
        text = said(text, _about_barred())
        numbers += barred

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
        squares=board.cells(finding.squares),
        dots=board.cells(finding.dots),
        focus=board.cells(evidence.focus),
        related=board.cells(evidence.related),
        routine=technique.score == 0 and not finding.fails,
        cases=tuple(_with_barred(case, position, squares) for case in evidence.cases),
        numbers=numbers,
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


def _barred(position: Position, area: int, squares: int) -> Numbers:
    """Cells beside a room that look free, but touch squares that are not in it."""
    board = position.board
    looks_free = position.open & position.reachable & ~position.tables.on_arrows
    cells = board.border(area) & ~area & looks_free & board.border(squares & ~area)
    return tuple((cell, _BARRED) for cell in sorted(board.cells(cells)))


def _about_barred() -> str:
    return _("A cell marked ⊘ is left out because it would join the block to other squares.")


def _with_barred(case: Case, position: Position, squares: int) -> Case:
    if barred := _barred(position, position.board.mask(case.area), squares):
        return replace(case, text=said(case.text, _about_barred()), numbers=case.numbers + barred)
    return case
