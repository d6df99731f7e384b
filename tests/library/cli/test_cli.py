import io
import json
import os
import signal
import subprocess
import sys
from dataclasses import replace

import pytest

from evolomino import Entry, Marks, Pack, edits, read, write
from evolomino.cli import main
from evolomino.formats import write_link
from tests.boards import ENDLESS, EXAMPLE, EXAMPLE_SOLUTION, LOOSE, WAITING, arrow, board

UNIQUE, MULTIPLE, HARD = map(write_link, (EXAMPLE, LOOSE, ENDLESS))
NONE = write_link(board("...", arrow(0, 0, "R")))
PICTURE = EXAMPLE.picture(EXAMPLE_SOLUTION)


@pytest.fixture
def run(capsys):
    def run(*arguments):
        status = main(list(map(str, arguments)))
        out, run.errors = capsys.readouterr()
        return status, [
            json.loads(line) for line in out.splitlines()
        ] if "--json" in arguments else out

    return run


@pytest.mark.parametrize(
    ("arguments", "status", "keys"),
    [
        (["solve", UNIQUE], 0, {"verdict": "solved", "solutions": [PICTURE]}),
        (["solve", NONE], 1, {"verdict": "none", "solutions": []}),
        (["verify", UNIQUE, "--model", "paper", "--backend", "bop"], 0, {"verdict": "unique"}),
        (["verify", MULTIPLE], 1, {"verdict": "multiple"}),
        (["verify", HARD, "--time-limit", "0.1"], 3, {"verdict": "undecided", "reason": "time"}),
        (["count", UNIQUE], 0, {"count": 1, "exact": True}),
        (["count", MULTIPLE, "--limit", "1"], 3, {"count": 1, "exact": False}),
        (["analyze", UNIQUE], 0, {"forced": PICTURE, "conflict": None, "complete": True}),
        (["analyze", NONE], 1, {"verdict": "none", "forced": None, "redundant": []}),
        (["check", UNIQUE], 1, {"solved": False}),
        (["explain", UNIQUE], 0, {"verdict": "unique"}),
        (["explain", MULTIPLE], 1, {"grade": None}),
        (["survey", UNIQUE], 0, {"hopeless": False, "waiting": [], "deduced": PICTURE}),
        (["survey", write_link(WAITING)], 0, {"hopeless": False, "waiting": [[4, 4]]}),
        (["survey", NONE], 1, {"hopeless": True, "deduced": None}),
        (["finish", write_link(WAITING), "--difficulty", "easy"], 0, {"grade": "easy"}),
        (["finish", NONE], 1, {"result": None, "solutions": []}),
        (["finish", HARD, "--time-limit", "0"], 3, {"result": None, "reason": "time"}),
        (["reclue", UNIQUE, "--difficulty", "easy"], 0, {"grade": "easy", "solutions": [PICTURE]}),
        (["reclue", MULTIPLE, "--difficulty", "easy"], 1, {"result": None}),
    ],
)
def test_json_and_exit_status(run, arguments, status, keys):
    found, (record,) = run(*arguments, "--json")
    assert found == status
    assert record.items() >= (keys | {"input": arguments[1], "link": arguments[1]}).items()
    assert record["seconds"] >= 0
    assert run(*arguments)[0] == status


def test_analyze_gives_open_cells_spare_clues_and_conflicts(run):
    padded = write_link(edits.add_givens(EXAMPLE, {(4, 0)}))
    _status, (loose, spare, none) = run("analyze", MULTIPLE, padded, NONE, "--json")
    assert "?" in loose["forced"]
    assert [4, 0] in spare["redundant"]
    assert none["conflict"]["arrows"] == [[[0, 0], [0, 1]]]


def test_explain_lists_steps_with_their_cells(run):
    _status, (record,) = run("explain", UNIQUE, "--json")
    drawn = {tuple(cell) for step in record["steps"] for cell in step["squares"]}
    assert drawn | EXAMPLE.givens == EXAMPLE_SOLUTION
    assert all(step["technique"] and step["text"] for step in record["steps"])


def test_a_bad_input_is_reported_and_the_rest_go_on(run, tmp_path):
    listing = tmp_path / "問題 集.dat"
    listing.write_text(f"{UNIQUE}\n{UNIQUE[:-2]}\n{NONE}\n", encoding="utf-16")
    status, records = run("verify", tmp_path / "absent", listing, "--json")
    assert status == 2
    assert [record.get("verdict") for record in records] == [None, "unique", None, "none"]
    assert "no such file" in records[0]["error"]
    assert "Line 2: The link is cut off" in run.errors


def test_check_reads_the_marks_from_standard_input(run, monkeypatch):
    text = write(Entry(EXAMPLE, marks=Marks(EXAMPLE_SOLUTION - EXAMPLE.givens)), "pzprv3")
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(text.encode())))
    assert run("check", "-") == (0, "-: solved\n")


def test_convert_says_what_it_drops_and_numbers_several_files(run, tmp_path):
    pack = tmp_path / "in.evopack"
    pack.write_text(write(Pack((Entry(EXAMPLE, "../a"), Entry(LOOSE))), "evopack"))
    assert run("convert", pack, "--to", "link") == (0, f"{UNIQUE}\n{MULTIPLE}\n")
    assert "the title" in run.errors
    assert run("convert", pack, "--to", "codes")[0] == 2
    assert run("convert", pack, "--to", "codes", "-o", tmp_path / "out.txt")[0] == 0
    assert read((tmp_path / "out-2.txt").read_bytes()).entries[0].puzzle == LOOSE


def test_pack_warns_and_leaves_out_progress_and_solutions(run, tmp_path):
    played, out = tmp_path / "played", tmp_path / "out.evopack"
    entry = Entry(
        EXAMPLE, "One", solution=EXAMPLE_SOLUTION, marks=Marks(frozenset({(4, 0)})), seconds=9
    )
    played.write_text(write(entry, "evolomino"))
    assert run("pack", played, MULTIPLE, "-o", out, "--title", "Set")[0] == 0
    assert "Puzzle 2 has several solutions" in run.errors
    pack = read(out.read_bytes())
    assert (pack.title, replace(pack.entries[0], grade="")) == ("Set", Entry(EXAMPLE, "One"))
    run("pack", UNIQUE, "-o", out, "--solutions")
    assert read(out.read_bytes()).entries[0].solution == EXAMPLE_SOLUTION


def test_generate_counts_seeds_up_and_writes_a_pack(run, tmp_path):
    out = tmp_path / "new.evopack"
    status, records = run(
        "generate",
        "--size",
        "6x4",
        "--seed",
        7,
        "--count",
        2,
        "--difficulty",
        "easy",
        "-o",
        out,
        "--json",
    )
    assert (status, [(record["seed"], record["grade"]) for record in records]) == (
        0,
        [(7, "easy"), (8, "easy")],
    )
    assert [write_link(entry.puzzle) for entry in read(out.read_bytes()).entries] == [
        record["link"] for record in records
    ]
    assert "/6/4/" in records[0]["link"]
    assert run("generate", "--size", "2x2")[0] == 2


@pytest.mark.parametrize(
    ("kind", "start"), [("svg", b"<?xml"), ("png", b"\x89PNG"), ("pdf", b"%PDF")]
)
def test_pictures_need_no_display(kind, start):
    environment = {
        key: value for key, value in os.environ.items() if key not in ("DISPLAY", "QT_QPA_PLATFORM")
    }
    command = [
        sys.executable,
        "-m",
        "evolomino",
        "convert",
        UNIQUE,
        "--to",
        kind,
        "--show",
        "solution",
    ]
    assert subprocess.check_output(command, env=environment).startswith(start)


@pytest.mark.skipif(os.name == "nt", reason="sends a POSIX signal")
def test_ctrl_c_stops_with_status_130_and_no_traceback():
    command = [sys.executable, "-m", "evolomino", "verify", UNIQUE, HARD, "--json"]
    with subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        process.stdout.readline()
        process.send_signal(signal.SIGINT)
        assert (process.wait(60), process.stderr.read()) == (130, b"")


def test_a_flag_may_stand_between_inputs(run):
    _status, records = run("verify", UNIQUE, "--json", MULTIPLE, "--time-limit", "60", NONE)
    assert [record["verdict"] for record in records] == ["unique", "multiple", "none"]
    with pytest.raises(SystemExit, match="2"):
        run("verify", UNIQUE, "--jsno")


@pytest.mark.parametrize("command", [["verify"], ["convert", "--to=link"], ["pack", "-o", "-"]])
def test_an_empty_pack_is_bad_input(run, command):
    assert run(*command, write(Pack(), "evopack"))[0] == 2
    assert "no puzzle" in run.errors


@pytest.mark.parametrize(
    ("argument", "cause"), [("", "is empty"), ("puzzles/10/10/a.txt", "no such file")]
)
def test_an_argument_that_names_nothing_gets_the_right_cause(run, argument, cause):
    assert run("verify", argument)[0] == 2
    assert cause in run.errors


def test_json_carries_the_readers_warnings(run):
    _status, (record,) = run("verify", "https://puzz.link/p?evolmino/10/1", "--json")
    assert record["warnings"] == ["The link holds only an empty board."]


def test_a_dash_is_standard_output_and_a_misleading_name_gets_a_warning(run, tmp_path):
    entry = write(Entry(LOOSE, grade="hard"), "evolomino")
    assert read(run("pack", entry, "-o", "-")[1]) == Pack((Entry(LOOSE),))
    run("generate", "--size=5x5", "--seed=1", "-o", tmp_path / "a.pdf")
    assert "in the format link" in run.errors


def test_hint_gives_a_true_step_and_names_a_wrong_mark(capsys, tmp_path):
    assert main(["hint", write_link(EXAMPLE), "--json"]) == 0
    step = json.loads(capsys.readouterr().out)["step"]
    assert step["squares"] or step["dots"]
    assert set(map(tuple, step["squares"])) <= EXAMPLE_SOLUTION
    assert not set(map(tuple, step["dots"])) & EXAMPLE_SOLUTION
    path = tmp_path / "wrong.evolomino"
    path.write_text(write(Entry(EXAMPLE, marks=Marks(frozenset({(3, 0)}))), "evolomino"))
    assert main(["hint", str(path), "--json"]) == 1
    assert json.loads(capsys.readouterr().out)["mistakes"] == [[3, 0]]
