"""The benchmark writes its reports, and does not let a wrong answer through."""

import subprocess
import sys
from itertools import pairwise
from pathlib import Path
from threading import Event

import pytest

from build_scripts.bench import corpus, drafts
from build_scripts.bench.runs import WrongAnswerError, run_compact, run_paper
from evolomino import Entry, write
from evolomino.budget import Budget, StoppedError
from evolomino.search import Backend
from evolomino.search.paper.process import PaperProcess
from tests.boards import EXAMPLE, EXAMPLE_SOLUTION, LOOSE

ROOT = Path(__file__).resolve().parents[2]


def test_both_models_run_side_by_side_on_generated_puzzles(tmp_path):
    arguments = ["--sizes", "5", "--each", "2", "--suite=models", "--suite=hints"]
    command = [sys.executable, "-m", "build_scripts.bench", *arguments, f"--output={tmp_path}"]
    subprocess.run(command, cwd=ROOT, check=True)
    assert (tmp_path / "models.md").read_text(encoding="utf-8").count("| 5x5 | 2 |") == 2
    assert "| 5x5 | 2 |" in (tmp_path / "hints.md").read_text(encoding="utf-8")
    assert (tmp_path / "times.png").read_bytes().startswith(b"\x89PNG")


def test_the_setting_suites_drafts_repeat_and_grow_towards_a_puzzle():
    cases = drafts.generated([7], 1)
    assert cases == drafts.generated([7], 1)
    assert len({case.puzzle for case in cases}) == drafts.DRAFTS_A_PUZZLE
    for earlier, later in pairwise(case.puzzle for case in cases):
        assert earlier.clues <= later.clues and set(earlier.arrows) <= set(later.arrows)


def test_a_list_brings_its_known_answers(tmp_path):
    link, picture = write(Entry(EXAMPLE), "link").strip(), EXAMPLE.picture(EXAMPLE_SOLUTION)
    listing = tmp_path / "known.tsv"
    listing.write_text(f"link\tverdict\tsolution\n{link}\tunique\t{picture}\n", encoding="utf-8")
    (case,) = corpus.gather([str(listing)], None, None)
    assert (case.puzzle, case.verdict, case.solution) == (EXAMPLE, "unique", picture)
    assert run_compact(case, 60).solutions == (EXAMPLE_SOLUTION,)


@pytest.mark.parametrize(
    "case",
    [
        corpus.Case("wrong verdict", LOOSE, "unique"),
        corpus.Case("wrong solution", EXAMPLE, "unique", EXAMPLE.picture(EXAMPLE.givens)),
    ],
    ids=lambda case: case.name,
)
def test_a_wrong_answer_stops_the_benchmark(case):
    with pytest.raises(WrongAnswerError):
        run_compact(case, 60)
    with pytest.raises(WrongAnswerError):
        run_paper(case, Backend.CP_SAT, 2, 60)


def test_the_models_size_is_known_before_any_answer():
    cancel = Event()
    with PaperProcess(EXAMPLE, Backend.CP_SAT, 1, Budget(cancel=cancel)) as process:
        read_line = process._next_line

        def read_one_line_only():
            line = read_line()
            cancel.set()
            return line

        process._next_line = read_one_line_only
        with pytest.raises(StoppedError):
            next(process.solutions())
    assert min(process.size) > 0
