"""Against other people's puzzles and answers. `dev.py bench --suite answers` runs them all."""

import pytest

from evolomino import (
    EvolominoError,
    check,
    count,
    explain,
    finish_draft,
    forced_cells,
    read,
    verify,
    write,
)
from evolomino.advice.drafts.survey import lasting_conflict
from evolomino.budget import Budget
from evolomino.formats import scan_argument, write_link
from tests.reference_data import PUZZLES, needs_reference_data, rows

pytestmark = needs_reference_data

FAULTS = {
    "bsArrowGt2": "several-anchors",
    "bsNoArrow": "no-anchor",
    "arBlockLt2": "two-blocks",
    "bsNotEvol": "growth",
    None: None,
}


def puzzle_of(row):
    return read(row.get("link") or (PUZZLES / row["file"]).read_bytes()).entries[0].puzzle


@pytest.mark.parametrize(("name", "every"), [("paper.tsv", 4), ("public.tsv", 1), ("large.tsv", 2)])
def test_verdicts_and_solutions(name, every):
    for row in rows(name)[::every]:
        if row["verdict"] == "malformed":
            with pytest.raises(EvolominoError, match="closed loop"):
                puzzle_of(row)
            continue
        puzzle = puzzle_of(row)
        result = verify(puzzle)
        assert result.verdict == row["verdict"], row
        assert row["verdict"] != "unique" or puzzle.picture(result.solutions[0]) == row["solution"]


def test_forced_cells():
    for row in rows("drafts.tsv"):
        forced = forced_cells(puzzle := puzzle_of(row))
        assert (verify(puzzle).verdict, forced.picture(puzzle) if forced else "-") == (
            row["verdict"],
            row["forced"],
        )


def test_counts():
    for row in rows("counts.tsv"):
        found = count(puzzle_of(row))
        assert (found.count, found.exact) == (int(row["solutions"]), True), row


def test_the_checker_and_both_formats_agree_with_pzprjs():
    for row in rows("checks.jsonl"):
        (entry,) = read(row["pzprv3"]).entries
        assert (entry.puzzle, write_link(entry.puzzle), write(entry, "pzprv3")) == (
            puzzle_of(row),
            row["link"],
            row["pzprv3"],
        )
        violations = check(entry.puzzle, entry.marks.squares)
        assert (violations[0].rule if violations else None) == FAULTS[row["first_fault"]]


def test_spellings_as_an_argument_and_in_a_file(tmp_path):
    path = tmp_path / "spelling.txt"
    for row in rows("spellings.jsonl"):
        path.write_text(row["text"], encoding="utf-8")
        for argument in (row["text"], str(path)):
            if "link" in row:
                assert write(scan_argument(argument).pack, "link") == row["link"] + "\n"
            else:
                with pytest.raises(EvolominoError) as refusal:
                    scan_argument(argument)
                assert "Cannot read" not in str(refusal.value)


def test_peoples_puzzles_need_no_search():
    for row in rows("public.tsv"):
        if row["verdict"] == "unique":
            assert "search" not in {step.technique for step in explain(puzzle_of(row)).steps}


def test_no_step_is_wrong():
    for row in rows("paper.tsv")[:150:3]:
        if row["verdict"] == "unique":
            puzzle = puzzle_of(row)
            steps = explain(puzzle).steps
            squares = puzzle.givens.union(*(step.squares for step in steps))
            assert puzzle.picture(squares) == row["solution"]
            assert not any(step.dots & squares for step in steps)


def test_no_draft_on_the_way_to_a_puzzle_is_hopeless():
    for row in rows("setting.tsv"):
        assert lasting_conflict(puzzle_of(row), Budget()) is None, row["link"]


def test_such_a_draft_is_finished_with_all_its_clues_and_arrows():
    for row in rows("setting.tsv")[3:40:6]:
        draft = puzzle_of(row)
        puzzle = finish_draft(draft).puzzle
        assert set(draft.arrows) <= set(puzzle.arrows)
        assert draft.givens <= puzzle.givens and draft.shaded <= puzzle.shaded
