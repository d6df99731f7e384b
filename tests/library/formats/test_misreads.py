"""Text that could be taken for another puzzle, or for fewer than it holds."""

from itertools import permutations

import pytest

from evolomino import Entry, EvolominoError, Marks, Puzzle, read, write
from evolomino.formats import scan, write_link
from tests.boards import EXAMPLE, LOOSE

LINK = write_link(EXAMPLE)
PLAYED = write(Entry(EXAMPLE, marks=Marks({(0, 1), (4, 0)})), "pzprv3")


def spelled(puzzle, form):
    if form == "one line":
        return write(puzzle, "pzprv3").replace("\n", "/") + "\n"
    return write(puzzle, form)


@pytest.mark.parametrize(
    "forms", list(permutations(["link", "one line", "pzprv3", "codes", "evolomino"], 2))
)
def test_mixed_formats_are_all_read_or_else_refused(forms):
    text = spelled(EXAMPLE, forms[0]) + spelled(LOOSE, forms[1])
    if forms[0] == "evolomino":
        with pytest.raises(EvolominoError, match="more text after"):
            scan(text)
    elif forms == ("pzprv3", "codes"):
        with pytest.raises(EvolominoError, match="more rows"):
            scan(text)
    else:
        assert {entry.puzzle for entry in scan(text).pack.entries} == {EXAMPLE, LOOSE}


@pytest.mark.parametrize("forms", [("link", "one line"), ("one line", "link"), ("one line",) * 2])
def test_two_puzzles_on_one_line_are_both_read(forms):
    text = f"{spelled(EXAMPLE, forms[0]).strip()} and {spelled(LOOSE, forms[1])}"
    assert {entry.puzzle for entry in read(text).entries} == {EXAMPLE, LOOSE}


@pytest.mark.parametrize("kind", ["pzprv3", "evolomino"])
def test_a_link_in_the_notes_or_to_the_puzzle_itself_is_no_second_puzzle(kind):
    entry = Entry(EXAMPLE, notes=f"After {write_link(LOOSE)}")
    text = write(entry, kind).replace("\\u002f", "/")
    assert read(f"{LINK}\n{text}").entries == (entry,)


@pytest.mark.parametrize("gap", [" ", "\n", "\r\n"])
@pytest.mark.parametrize("place", range(LINK.index("/5/5") + 1, len(LINK)))
def test_a_wrapped_link_is_refused_wherever_it_breaks(place, gap):
    with pytest.raises(EvolominoError):
        read(LINK[:place] + gap + LINK[place:])


def test_a_link_with_no_body_is_an_empty_board_and_says_so():
    with pytest.warns(UserWarning, match="empty board"):
        pack = read("Start from https://puzz.link/p?evolmino/7/5 tomorrow")
    assert pack.entries[0].puzzle == Puzzle(5, 7)


@pytest.mark.parametrize("damage", ["O . . . . ", ".0...", "x 0 . . . "])
def test_a_damaged_first_row_of_marks_is_named(damage):
    lines = PLAYED.split("\n")
    lines[18] = damage
    with pytest.raises(EvolominoError, match="Line 19"):
        read("\n".join(lines))


def test_ragged_cell_codes_are_refused():
    with pytest.raises(EvolominoError, match="Row 1 of the cell codes has 5"):
        read("3 4\n1 1 1 0 0\n0 0 16\n0 0 13 0")
