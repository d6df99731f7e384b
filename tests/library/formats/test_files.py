import errno
import os
from pathlib import Path

import pytest

from evolomino import EvolominoError, Marks, Theme, read, write
from evolomino.formats import safe_file_name, write_atomically
from tests.boards import EXAMPLE, EXAMPLE_SOLUTION

SAMPLES = Path(__file__).parents[2] / "samples" / "version-1"


def test_a_full_disk_leaves_the_old_file_and_no_litter(tmp_path, monkeypatch):
    def full(_descriptor):
        raise OSError(errno.ENOSPC, "")

    path = tmp_path / "a.evolomino"
    path.write_bytes(b"old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(EvolominoError, match="the disk is full"):
        write_atomically(path, b"new")
    assert [(each, each.read_bytes()) for each in tmp_path.iterdir()] == [(path, b"old")]


@pytest.mark.skipif(os.name == "nt", reason="Windows has no such permissions")
def test_saving_keeps_permissions_and_follows_a_symbolic_link(tmp_path):
    real, link = tmp_path / "real", tmp_path / "link"
    real.touch(0o600)
    link.symlink_to(real)
    write_atomically(link, b"new")
    assert (link.is_symlink(), real.read_bytes(), real.stat().st_mode & 0o777) == (
        True,
        b"new",
        0o600,
    )


@pytest.mark.parametrize(
    ("title", "name"),
    [
        ("../../etc/passwd", "etc passwd"),
        ("C:\\a*b", "C a b"),
        ("..", "x"),
        ("NUL", "x"),
        ("問題 1", "問題 1"),
    ],
)
def test_a_title_cannot_steer_a_file_name(title, name):
    assert safe_file_name(title, "x") == name


def test_files_of_version_1_open_whole():
    (entry,) = read((SAMPLES / "puzzle.evolomino").read_bytes()).entries
    assert (entry.puzzle, entry.solution, entry.seconds) == (EXAMPLE, EXAMPLE_SOLUTION, 42)
    assert (entry.title, entry.author, entry.notes, entry.source, entry.grade) == (
        "例題",
        "Nikoli",
        "A note",
        "The paper's figure 1",
        "easy",
    )
    assert entry.marks == Marks(frozenset({(4, 0)}), frozenset({(4, 1)}))
    (draft,) = read((SAMPLES / "draft.evolomino").read_bytes()).entries
    assert (draft.drawn, draft.marks) == (Marks({(0, 2)}, {(0, 1)}), Marks())
    notes = read((SAMPLES / "notes.evolomino").read_bytes()).entries[0].marks.notes
    assert notes.borders == {(((0, 0), (0, 1)), False), (((0, 2), (1, 2)), True)}
    assert notes.colours == {((1, 0), 4)}
    pack = read((SAMPLES / "pack.evopack").read_bytes())
    assert (pack.title, pack.author, pack.description) == ("Samples", "Evolomino", "Two puzzles")
    assert pack.entries[0] == entry
    assert pack.entries[1].puzzle.picture(pack.entries[1].puzzle.givens) == "o..o"


def test_a_stored_theme_opens_whole():
    text = (SAMPLES / "theme.evolomino").read_text()
    (entry,) = read(text).entries
    assert (entry.theme, write(entry, "evolomino")) == (Theme("half-turn", {(1, 1)}), text)


def test_stored_steering_opens_whole():
    text = (SAMPLES / "steering.evolomino").read_text()
    (entry,) = read(text).entries
    assert entry.theme == Theme(locked={(1, 1)}, adds="givens", clear={(2, 0), (2, 1)})
    assert write(entry, "evolomino") == text
    assert read(text.replace('"givens"', '"later"')).entries[0].theme.adds == "both"


def test_a_locked_clue_that_is_missing_does_not_lock_its_empty_cell():
    text = (SAMPLES / "theme.evolomino").read_text().replace(".#.", "...")
    assert read(text).entries[0].theme == Theme("half-turn")


def test_a_stored_origin_opens_whole():
    text = (SAMPLES / "origin.evolomino").read_text()
    (entry,) = read(text).entries
    assert (entry.origin, write(entry, "evolomino")) == (("maze", "half-turn"), text)
    assert read(text.replace('"maze"', "7")).entries[0].origin is None
