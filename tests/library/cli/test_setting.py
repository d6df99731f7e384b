import json

import pytest

from evolomino import (
    Entry,
    Marks,
    Puzzle,
    Theme,
    finish_draft,
    generate_puzzle,
    read,
    refill,
    write,
)
from evolomino.cli import main
from evolomino.formats import write_link
from tests.boards import cells


@pytest.fixture
def run(capsys):
    def run(*arguments):
        status = main([*map(str, arguments), "--seed", "1", "--json"])
        record = json.loads(capsys.readouterr().out)
        result = record["result"] and read(record["result"]).entries[0].puzzle
        return status, record, result

    return run


@pytest.fixture
def saved(tmp_path):
    def saved(entry):
        path = tmp_path / "draft.evolomino"
        path.write_text(write(entry, "evolomino"), encoding="utf-8")
        return path

    return saved


def test_the_clues_to_add_are_the_files_unless_a_flag_says_otherwise(run, saved):
    path = saved(Entry(Puzzle(6, 6), theme=Theme(adds="givens")))
    assert not run("finish", path)[2].shaded
    assert not run("finish", path, "--add", "shading")[2].givens
    made = generate_puzzle(7, 7, seed=1, grade="medium").puzzle
    easy = run("reclue", write_link(made), "--difficulty", "easy", "--add", "shading")[2]
    assert easy.givens <= made.givens


def test_finish_takes_a_style(run):
    result = run("finish", write_link(Puzzle(7, 7)), "--style", "maze")[2]
    assert result == finish_draft(Puzzle(7, 7), seed=1, style="maze").puzzle


def test_a_split_chain_is_reported(run, saved, capsys):
    draft = Puzzle(8, 7, shaded=cells("///ooooooo"))
    path = saved(Entry(draft, drawn=Marks(cells("/.o.o/...o///.o/.oo"))))
    assert run("finish", path)[1]["split_chain"] is True
    assert main(["finish", str(path), "--seed", "1"]) == 0
    assert "puts them on several" in capsys.readouterr().out


def test_refill_takes_corners_that_count_from_one(run):
    made = generate_puzzle(7, 7, seed=1, grade="easy").puzzle
    link = write_link(made)
    status, record, result = run("refill", link, "--region", "r3c4:r1c1")
    assert (status, result) == (0, refill(made, cells("oooo/oooo/oooo"), seed=1).puzzle)
    assert record.keys() == run("finish", link)[1].keys()
    status, record, _result = run("refill", link, "--region", "r1c1:r8c2")
    assert (status, "runs off this 7x7 board" in record["error"]) == (2, True)


@pytest.mark.parametrize("region", ["r0c1:r2c2", "r1c1", "1,1:2,2", "r1c1:r999999999c999999999"])
def test_a_bad_region_is_a_usage_error(region, capsys):
    with pytest.raises(SystemExit) as stop:
        main(["refill", write_link(Puzzle(5, 5)), "--region", region])
    assert stop.value.code == 2
    assert region in capsys.readouterr().err
