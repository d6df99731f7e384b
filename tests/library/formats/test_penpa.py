import base64
import json
import zlib
from pathlib import Path
from urllib.parse import quote

import pytest
from hypothesis import given
from hypothesis import strategies as st

from evolomino import Entry, EvolominoError, Puzzle, penpa_link, read, write
from evolomino.formats import scan
from evolomino.formats.penpa import write_penpa
from tests.boards import EXAMPLE, EXAMPLE_SOLUTION, LOOSE, arrow, board, puzzles
from tests.reference_data import needs_reference_data, rows

SAMPLES = Path(__file__).parents[2] / "samples" / "version-1"
TITLE = "<b>Zig, zag</b> & 100%2C [z]"

# Its cells are 16, 17 and 18, above 23, 24 and 25.
SMALL = board("o../.#.", arrow(0, 0, "RR"))
CLUES = {"surface": {24: 4}, "symbol": {16: [1, "square_L", 1]}, "direction": [[16, 17, 18]]}


def packed(text):
    return base64.b64encode(zlib.compress(text.encode(), 9, -15)).decode()


def unpacked(link, key):
    return zlib.decompress(base64.b64decode(link.split(f"&{key}=")[1].split("&")[0]), -15).decode()


def drawn(fields=(), lines=(), **layers):
    """A link to SMALL, with other header fields, lines or layers, by their places and names."""
    text = unpacked(write_penpa(Entry(SMALL), frozenset(), "Evolomino"), "p").split("\n")
    header = dict(enumerate(text[0].split(","))) | dict(fields)
    text[0] = ",".join(header.values())
    for place, value in ({3: CLUES | layers} | dict(lines)).items():
        text[place] = json.dumps(value).replace("z", "zZ")
    return "https://example.org/penpa-edit/#m=edit&p=" + packed("\n".join(text))


def square(style, size):
    return [style, f"square_{size}", 1]


@given(puzzles(max_cells=36), st.sampled_from(["", TITLE, "シンカミノ", 'zS "surface" null']))
def test_a_link_reads_back(puzzle, text):
    entry = Entry(puzzle, text, text)
    assert read("Try " + write_penpa(entry, frozenset(), "Evolomino") + ".").entries == (entry,)


def test_the_links_of_an_earlier_release_open_whole():
    assert read((SAMPLES / "penpa-links.txt").read_bytes()).entries == (
        Entry(EXAMPLE, TITLE, "シンカミノ"),
        Entry(EXAMPLE, "Star"),
        Entry(EXAMPLE, "long" * 1000),
    )


def test_a_link_holds_the_answer_without_the_givens_sorted_as_text():
    shading, *others = json.loads(unpacked(penpa_link(EXAMPLE), "a"))
    wanted = {str((row + 2) * 9 + column + 2) for row, column in EXAMPLE_SOLUTION - EXAMPLE.givens}
    assert (shading, others) == (sorted(wanted), [[]] * 5)


@pytest.mark.parametrize("title", ["Star", "Sudoku", "half a pair: \ud83d"], ids=range(3))
def test_a_link_has_a_tag_so_that_penpa_guesses_no_genre_from_its_title(title):
    assert unpacked(penpa_link(Entry(EXAMPLE, title)), "p").split("\n")[17:] == ['["noconflict"]']


def test_a_link_that_penpa_has_shortened_or_a_site_has_encoded_still_reads():
    text = unpacked(penpa_link(EXAMPLE), "p").replace('"surface"', "zS").replace('"line"', "zL")
    link = "https://example.org/penpa-edit/?m=edit&p=" + quote(packed(text))
    assert read(link + "\n" + write(LOOSE, "link"), warn=len).entries == (
        Entry(EXAMPLE),
        Entry(LOOSE),
    )


@needs_reference_data
@pytest.mark.parametrize("row", rows("penpa.tsv"), ids=lambda row: row["what"])
def test_what_was_redrawn_in_penpa_is_the_same_puzzle(row):
    assert read(row["penpa"]).entries[0].puzzle == read(row["puzzle"]).entries[0].puzzle


@pytest.mark.parametrize(
    "changes",
    [
        {"surface": {24: 1}},
        {"surface": {24: 8, 16: 3}},
        {"surface": {24: 3}},
        {"surface": {24: [4]}},
        {"surface": {}, "symbol": {16: square(8, "M"), 24: square(2, "LL")}},
        {"symbol": {16: square(5, "S")}},
        {"symbol": {16: [3, "ox_B", 2]}},
        {"direction": [], "arrows": [[16, 17, 18]]},
        {"thermo": [[], None], "number": {17: ["", 1, "1"]}, "line": {}},
        {"command_undo": {"__a": [["number", 17, None]]}},
        {"fields": {15: "Title: My evolomino", 18: ""}},
        {"fields": {21: packed('{"url":null}')}},
        {"lines": {13: 0, 14: {"surface": {24: "#ff0000"}}}},
        {"lines": {13: 1, 14: {"direction": ["#ff0000"]}}},
    ],
    ids=str,
)
def test_the_ordinary_ways_to_draw_are_read(changes):
    reading = scan(drawn(**changes))
    assert (reading.pack.entries[0].puzzle, reading.warnings) == (SMALL, [])


@pytest.mark.parametrize(
    ("changes", "puzzle"),
    [
        ({"fields": {4: "90"}}, board(".o/#./..", arrow(0, 1, "DD"))),
        ({"fields": {6: "-1"}}, board(".#./o..", arrow(1, 0, "RR"))),
        ({"fields": {4: "90", 5: "-1"}}, board("o./.#/..", arrow(0, 0, "DD"))),
        ({"lines": {5: [17, 1, 6, 1]}, "symbol": {}, "direction": []}, Puzzle(2, 2, (), {(1, 0)})),
        ({"lines": {5: [16, 1, 1, 5, 2]}, "surface": {}}, SMALL),
    ],
    ids=["turned", "mirrored", "both", "with a margin", "with a hole"],
)
def test_the_board_is_the_one_that_penpa_shows(changes, puzzle):
    assert read(drawn(**changes)).entries[0].puzzle == puzzle


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"symbol": {16: square(2, "M")}}, "read as givens"),
        ({"surface": {}, "symbol": {16: square(1, "L"), 24: square(2, "L")}}, "read as shading"),
        ({"symbol": {16: square(1, "L"), 24: square(2, "LL")}, "surface": {24: 1}}, "several ways"),
        ({"lines": {4: {"surface": {18: 1}}}}, "Solution mode"),
        ({"fields": {16: "Author: " + "a" * 40_000}}, "32,767 characters"),
    ],
    ids=range(5),
)
def test_what_is_guessed_or_left_out_gets_a_warning(changes, words):
    reading = scan(drawn(**changes))
    (entry,), (warning,) = reading.pack.entries, reading.warnings
    assert (entry.puzzle, words in warning) == (SMALL, True)
    assert len(entry.author) <= 32_767


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"surface": {24: 2}}, "neither black nor grey (at row 2, column 2)"),
        ({"surface": {24: [1, 4]}}, "several colours"),
        (
            {"surface": {24: 4, 25: 3}},
            "light grey cell that may be shading or a given (at row 2, c",
        ),
        ({"surface": {16: 3, 24: 3}}, "light grey cell that may be"),
        ({"surface": {16: 1}}, "shaded cell holds a given"),
        ({"surface": {15: 4}}, "in no cell of the board"),
        ({"symbol": {"58E": square(1, "L")}}, "in no cell of the board (at row 1, column 1)"),
        ({"symbol": {16: square(1, "L"), 25: square(2, "M")}}, "black square that may be"),
        ({"symbol": {16: [1, "circle_L", 1]}}, 'the shape "circle_L"'),
        ({"symbol": {16: [[1, 0, 0, 1], "cross", 1]}}, 'the shape "cross"'),
        ({"symbol": {16: square(7, "L")}}, 'the shape "square_L"'),
        ({"direction": [[16, 15]]}, "an arrow that leaves"),
        ({"direction": [[17, 25]]}, "An arrow jumps"),
        ({"number": {25: ["5", 1, "1"]}, "line": {"23,24": 3}}, "column 3), a line (at row 2"),
        ({"numberS": {4 * 42 + 4 * 25: ["5", 1]}}, "a number or a text (at row 2, column 3)"),
        ({"lineE": {"58,59": 2}}, "edge"),
        ({"killercages": [[23]]}, "a cage"),
        ({"thermo": [[23, 24]]}, "a thermometer"),
        ({"glitter": {23: 1}}, 'the layer "glitter"'),
        ({"lines": {13: 1, 14: {"surface": {24: "#ffffff"}}}}, "a custom colour"),
        ({"fields": {21: packed('{"url":"board.png"}')}}, "a background picture"),
        ({"fields": {4: "30"}}, "a slanted board"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_anything_else_that_is_drawn_is_refused_by_name(changes, words):
    with pytest.raises(EvolominoError) as error:
        read(drawn(**changes))
    assert words in str(error.value)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (
            packed("square,9,9,38,0,1,1,380,380,84,84,0,0,0,0,Title: A sudoku,Author: ,,"),
            "A sudoku",
        ),
        (packed("hex,5,5"), "another kind"),
        (packed("square,2,2" + "," * 16 + "Evolomino\n\n\n[]"), "damaged"),
        (packed("x" * 10**7), "limit of 2 MB"),
        (packed("z8" * 10**6), "limit of 2 MB"),
        (packed("square,9,9,38")[:-6], "cut off"),
    ],
    ids=range(6),
)
def test_any_other_link_is_called_what_it_is(content, words):
    with pytest.raises(EvolominoError, match=f"Penpa.*{words}"):
        read(f"https://example.org/penpa-edit/#m=solve&p={content}")


ANY_JSON = st.recursive(
    st.sampled_from([None, True, 0, 4, 17, -1, 1e400, "", "17", "square_L"]),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(st.sampled_from(["17", "x", "²", "surface", "symbol"]), inner, max_size=2)
    ),
    max_leaves=6,
)


@given(st.sampled_from([*CLUES, "number", "cage", 3, 4, 5, 14]), ANY_JSON)
def test_malformed_json_is_read_or_refused_with_no_crash(place, value):
    changes = {place: value} if isinstance(place, str) else {"lines": {13: 1, place: value}}
    reading = scan(drawn(**changes) + "\n" + drawn())
    assert reading.items[-1] == Entry(SMALL)
