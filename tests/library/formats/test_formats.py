import json
import plistlib
from dataclasses import replace
from pathlib import Path
from urllib.parse import quote

import jsonschema
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from evolomino import Entry, EvolominoError, Marks, Pack, Puzzle, read, write
from evolomino.formats import loss_warning, scan, write_link
from tests.boards import EXAMPLE, arrow, board, cells, puzzles

SCHEMA = json.loads((Path(__file__).parents[3] / "docs/schemas/evolomino.schema.json").read_bytes())
WIDE = board("o..#.../.....o./#......", arrow(0, 0, "RRD"), arrow(2, 6, "LLUU"))
LINK = write_link(WIDE)
ENTRY = Entry(
    WIDE, "進化 <b>/{x}", "山田", "a\nb", "c/d", "hard", marks=Marks(cells(".o"), cells("..o"))
)
TEXT_FORMATS = ["link", "pzprv3", "codes", "evolomino", "evopack"]
any_board = puzzles(max_cells=80, max_side=40)


def only(source):
    (entry,) = read(source, warn=print).entries
    return entry


@given(any_board)
def test_boards_of_any_shape_round_trip(puzzle):
    for kind in TEXT_FORMATS:
        try:
            text = write(Entry(puzzle), kind)
        except EvolominoError:
            assert kind == "codes"
        else:
            assert only(text).puzzle == puzzle


@given(any_board, st.text(), st.text())
@example(WIDE, "pzprv3/evolmino/1/1/.", '"format": info:{')
def test_details_and_marks_survive(puzzle, title, notes):
    free = sorted(set(puzzle.cells()) - puzzle.clues)
    entry = Entry(
        puzzle,
        title,
        notes,
        notes,
        title,
        "3",
        marks=Marks(frozenset(free[:1]), frozenset(free[1:3])),
    )
    text = write(entry, "pzprv3")
    assert only(text) == only(text.replace("\n", "/")) == entry
    full = replace(entry, solution=puzzle.givens, seconds=12.5)
    assert only(write(full, "evolomino")) == full
    assert read(write(Pack((full, entry), title, notes, title), "evopack")) == Pack(
        (full, entry), title, notes, title
    )
    for kind in ("evolomino", "evopack"):
        jsonschema.validate(json.loads(write(full, kind)), SCHEMA)


def test_known_spellings():
    tiny = board("o.#/...", arrow(1, 2, "LU"))
    assert write_link(tiny) == "https://puzz.link/p?evolmino/3/2/j03117"
    assert write(Entry(tiny), "codes") == "2 3\n16 3 13\n0 8 2\n"
    assert write(Entry(tiny), "pzprv3").split("\n")[2:9] == [
        "2",
        "3",
        "0 . # ",
        ". . . ",
        "0 0 ",
        "0 1 ",
        "0 1 0 ",
    ]


def test_pzprv3_metadata_hides_slashes_and_braces_from_pzprjs():
    info = write(ENTRY, "pzprv3").splitlines()[-1]
    assert "/" not in info
    assert info.count("{") == info.count("}") == 2


def test_pzprv3_trials_and_history_are_skipped_and_pzprjs_metadata_is_read():
    tail = 'TrialData(1)\n. . \nhistory:{\n "datas": [["CA,1,1,0,1"]]\n}\n'
    tail += 'info:{\n "metadata": {"source": "http://a/b"}\n}'
    text = "pzprv3.1\nevolmino\n1\n2\n. . \n2 \n0 + \n" + tail
    for form in (text, text.replace("\n", "/")):
        assert (only(form).source, only(form).marks) == (
            "http://a/b",
            Marks(cells("o."), cells(".o")),
        )


@pytest.mark.parametrize("kind", TEXT_FORMATS)
@pytest.mark.parametrize(
    "spoil",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.encode("utf-32"),
        lambda text: f"題名\n{text}".encode("cp932"),
        lambda text: text.replace("\n", "\r\n"),
        lambda text: text.replace("\n", "\r"),
        lambda text: text.replace(" ", "\t"),
        lambda text: text.replace(" \n", "\n").rstrip(),
        lambda text: text.replace("\n", "\n\n"),
        lambda text: text.upper(),
        lambda text: f"\nMy puzzle 12\n\n{text}",
        lambda text: f"```\n{text}```",
    ],
)
def test_files_as_people_save_them_give_the_same_puzzle(kind, spoil):
    assert only(spoil(write(Entry(WIDE), kind))).puzzle == WIDE


def test_a_guessed_encoding_comes_with_a_warning():
    for title, encoding in (("進化する形", "cp932"), ("Café élan", "cp1252")):
        reading = scan(write(Entry(WIDE, title), "evolomino").encode(encoding))
        assert reading.pack.entries[0].title == title
        assert "not UTF-8" in reading.warnings[0]


@pytest.mark.parametrize(
    "text",
    [
        f'He said "{LINK}", and left.',
        f"||{LINK}||",
        f"[spoiler]{LINK}[/spoiler]",
        f"新作です「{LINK}」どうぞ",
        f'<a href="{LINK}">{LINK[:40]}...</a>',
        f"[{LINK}]({LINK})",
        f"https://example.org/out?to={quote(LINK, safe='')}&x=1",
        f"See https://example.org/puzzles/evolomino/ for the rules: {LINK}!",
        f"#evolomino {LINK}",
        LINK.replace("evolmino/", "evolmino_edit/v:x/ab/"),
        f"[DEFAULT]\r\nBASEURL={LINK}\r\n[InternetShortcut]\r\nURL={LINK}\r\n",
        f"[Desktop Entry]\nType=Link\nURL={LINK}\n",
        plistlib.dumps({"URL": LINK}),
        plistlib.dumps({"URL": LINK}, fmt=plistlib.FMT_BINARY),
        "https://puzz.link/p?type=editor&" + quote(write(ENTRY, "pzprv3").replace("\n", "/")),
    ],
)
def test_a_link_is_found_wherever_it_stands(text):
    assert only(text).puzzle == WIDE


def test_a_list_keeps_its_titles_and_reports_a_bad_line_in_its_place():
    other = write_link(EXAMPLE)
    reading = scan(
        f"# my list\n\nFirst: {LINK}\n{LINK[:-3]}\nSecond\n{other}\n# {other}\n{LINK}\tThird\n"
    )
    assert [(entry.title, entry.puzzle) for entry in reading.pack.entries] == [
        ("First", WIDE),
        ("Second", EXAMPLE),
        ("Third", WIDE),
    ]
    assert str(reading.items[1]).startswith("Line 4: The link is cut off")
    assert reading.warnings == ["Links on comment lines were left out."]


def test_a_duplicated_boards_link_can_stand_in_a_list():
    duplicate = "https://puzz.link/p?" + quote(write(ENTRY, "pzprv3").replace("\n", "/"))
    entries = read(f"{write_link(EXAMPLE)}\n{duplicate}\n{LINK}").entries
    assert entries == (Entry(EXAMPLE), ENTRY, Entry(WIDE))


def test_two_links_on_a_line_are_two_puzzles():
    assert len(read(f"{LINK} and {write_link(EXAMPLE)}").entries) == 2


def test_every_cut_off_link_is_refused():
    for end in range(LINK.rindex("/") + 2, len(LINK)):
        with pytest.raises(EvolominoError, match="cut off"):
            read(LINK[:end])


@pytest.mark.parametrize("kind", ["pzprv3", "codes", "evolomino"])
def test_a_cut_off_file_never_gives_another_puzzle(kind):
    text = write(Entry(WIDE), kind)
    for end in range(len(text)):
        try:
            puzzle = only(text[:end]).puzzle
        except EvolominoError:
            continue
        assert puzzle == WIDE


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("", "empty"),
        ("hello", "No puzzle was found"),
        (b"\x89PNG\r\n\x1a\n\x00\xff", "carries no puzzle"),
        ("https://puzz.link/p?nurikabe/2/2/0", "nurikabe"),
        ("pzprv3\nslither\n2\n2\n", "slither"),
        ("evolmino/2/2/zz00", '"z" cannot occur'),
        ("evolmino/101/2/0", "size limit"),
        (f"evolmino/{'9' * 5000}/2/0", "size limit"),
        ("pzprv3\nevolmino\n1\n2\n. x\n0\n", 'Line 5: Entry 2, "x"'),
        ("pzprv3\nevolmino\n1\n2\n. .\n0\n. .\n. .\n", "more rows"),
        ("2 2\n10 5\n8 11\n", "closed loop through row 1, column 1"),
        ("1 2\n0 14\n", "not a cell code, at row 1, column 2"),
        ("2 3\n0 0\n0 0\n0 0\n", "rows first"),
        ("1 2\n1 0\n", "fewer than two cells"),
        ('{"format": "evolomino", "version": 2}', "newer release"),
        ('{"format": "other", "version": 1}', "does not read"),
        ('{"format": "evolomino", "version": 1, "board": ["."], "arrows": [7]}', "tail and steps"),
        ('{"format": "evolomino", "version": 1, "board": [".", ".."], "arrows": []}', "Row 2"),
        ('{"format": ' + "[" * 100_000, "nested deeper"),
        (b" " * (16 * 1024 * 1024 + 1), "16 MB"),
        (
            '{"format":"evolomino","version":1,"board":["."],"arrows":["' + "R" * 999 + '"]}',
            "more cells",
        ),
        ("evolmino/1/1/0\n" * 10_001, "10,000"),
    ],
    ids=lambda value: repr(value[:24]),
)
def test_bad_input_is_refused_with_its_cause(source, message):
    with pytest.raises(EvolominoError, match=message):
        read(source)


def test_unknown_keys_are_no_error():
    content = json.loads(write(ENTRY, "evolomino")) | {"later": {"a": 1}}
    assert only(json.dumps(content)) == ENTRY


def test_arrows_end_to_end_cannot_be_written_as_codes():
    with pytest.raises(EvolominoError, match="row 1, column 2; row 1, column 3"):
        write(Entry(board("....", arrow(0, 0, "R"), arrow(0, 2, "R"))), "codes")


def test_an_export_says_what_it_drops():
    pack = Pack((replace(ENTRY, solution=WIDE.givens),))
    assert "the title" in loss_warning(pack, "link")
    assert loss_warning(pack, "pzprv3").endswith("leaves out the solution.")
    assert loss_warning(pack, "evolomino") == loss_warning(Pack((Entry(WIDE),)), "codes") == ""


def reads_or_refuses(data):
    try:
        pack = read(data, warn=print)
    except EvolominoError as error:
        assert str(error).encode()
    else:
        assert read(write(pack, "evopack").encode()) == pack


@given(st.binary() | st.text())
def test_any_bytes_give_a_puzzle_or_our_own_error(data):
    reads_or_refuses(data)


@settings(max_examples=400)
@given(
    st.sampled_from(TEXT_FORMATS),
    st.integers(0, 500),
    st.integers(0, 4),
    st.binary(max_size=3) | st.sampled_from([b"/", b"\n", b"9", b'"', b"\\ud800", "²".encode()]),
)
def test_a_damaged_file_gives_a_puzzle_or_our_own_error(kind, place, length, insertion):
    data = write(ENTRY, kind).encode()
    place %= len(data)
    reads_or_refuses(data[:place] + insertion + data[place + length :])


def test_the_largest_board_round_trips():
    puzzle = Puzzle(100, 100, (arrow(99, 99, "U" * 99),), givens={(0, 0)})
    assert {only(write(Entry(puzzle), kind)).puzzle for kind in TEXT_FORMATS} == {puzzle}
