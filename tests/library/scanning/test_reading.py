"""Boards are read from pictures that these tests draw, in many styles and with seeded faults."""

import struct
from dataclasses import replace
from random import Random

import cv2
import numpy as np
import pytest

from build_scripts.bench.camera import encoded, page, photograph
from build_scripts.bench.drawing import MARGIN, STYLES, any_print, draw, grey, write_in
from evolomino import Outline, Puzzle, Trouble, Verdict, read, scan_picture, solve
from tests.boards import EXAMPLE, EXAMPLE_SOLUTION, arrow, board

CELL = 36
MAGAZINE = STYLES["magazine"]
# It is not square, and has arrows through givens.
WIDE = (
    read("https://puzz.link/p?evolmino/9/7/20000206000i0b0006i0050l00z0bb34341gzdz9")
    .entries[0]
    .puzzle
)
PLAYED = frozenset(sorted(solve(WIDE).solutions[0] - WIDE.givens)[::2])


def scan_of(image, **options):
    return scan_picture(encoded(np.ascontiguousarray(image)), **options)


def pixels_of(image, cell):
    top, left = ((MARGIN + each) * CELL for each in cell)
    return image[top : top + CELL, left : left + CELL]


@pytest.mark.parametrize("name", STYLES)
def test_each_style_is_read_with_the_players_squares(name):
    scan = scan_picture(encoded(draw(WIDE, STYLES[name], 30.5, PLAYED), ".jpg", 75))
    assert (scan.puzzle, scan.marks.squares, scan.sure, scan.message) == (WIDE, PLAYED, True, "")


@pytest.mark.parametrize("seed", range(6))
def test_a_photo_of_a_page_with_other_puzzles_on_it(seed):
    random = Random(seed)
    scan = scan_picture(photograph(page(WIDE, any_print(random), CELL), CELL, random))
    assert (scan.puzzle, scan.trouble, scan.verdict) == (WIDE, None, Verdict.UNIQUE)


@pytest.mark.parametrize("seed", range(4))
def test_a_picture_too_poor_to_read_is_never_sure_and_wrong(seed):
    random = Random(seed)
    image = cv2.GaussianBlur(draw(WIDE, any_print(random), 13), (0, 0), 0.5 + seed / 4)
    scan = scan_picture(encoded(image, ".jpg", 30), time_limit=1)
    assert scan.puzzle == WIDE or (not scan.sure and scan.message)


def test_a_board_of_one_row():
    (entry,) = read("https://puzz.link/p?evolmino/4/1/ii3001").entries
    assert scan_of(draw(entry.puzzle, MAGAZINE, 80)).puzzle == entry.puzzle


def test_a_row_of_shading_at_the_edge_belongs_to_the_board():
    walled = replace(
        EXAMPLE,
        rows=7,
        shaded=EXAMPLE.shaded | {(row, column) for row in (5, 6) for column in range(5)},
    )
    assert scan_of(draw(walled, MAGAZINE, CELL)).puzzle == walled


def test_a_cameras_rotation_tag_is_obeyed():
    on_its_side = encoded(np.ascontiguousarray(np.rot90(draw(WIDE, MAGAZINE, CELL))), ".jpg")
    turn_clockwise = b"Exif\0\0MM\0*" + struct.pack(">IHHHIHHI", 8, 1, 0x112, 3, 1, 6, 0, 0)
    tag = b"\xff\xe1" + struct.pack(">H", len(turn_clockwise) + 2) + turn_clockwise
    assert scan_picture(on_its_side[:2] + tag + on_its_side[2:]).puzzle == WIDE


@pytest.mark.parametrize("suffix", [".png", ".webp"])
def test_a_transparent_picture_lies_on_white(suffix):
    ink = 255 - draw(EXAMPLE, MAGAZINE, CELL)[..., :1]
    assert scan_picture(encoded(np.dstack([ink * 0] * 3 + [ink]), suffix)).puzzle == EXAMPLE


def test_cells_that_a_player_painted_grey_are_squares():
    image = draw(EXAMPLE, replace(STYLES["grey arrows"], shading=grey(0)), CELL)
    painted = EXAMPLE_SOLUTION - EXAMPLE.givens
    for cell in painted:
        pixels = pixels_of(image, cell)
        pixels[pixels > 200] = 68
    scan = scan_of(image)
    assert (scan.puzzle, scan.marks.squares) == (EXAMPLE, painted)


def test_the_solver_chooses_for_a_faded_given_which_stays_in_doubt():
    image = draw(EXAMPLE, MAGAZINE, CELL)
    pixels = pixels_of(image, (1, 4))[3:-3, 3:-3]
    pixels[:] = 255 - (255 - pixels) * 0.28
    scan = scan_of(image)
    assert (scan.puzzle, scan.verdict) == (EXAMPLE, Verdict.UNIQUE)
    assert (scan.doubts, scan.sure) == ({(1, 4)}, False)


def test_what_is_plainly_seen_is_not_changed_to_get_a_verdict():
    lacking = replace(EXAMPLE, givens=EXAMPLE.givens - {(1, 4)})
    scan = scan_of(draw(lacking, MAGAZINE, CELL))
    assert (scan.puzzle, scan.doubts, scan.sure) == (lacking, frozenset(), False)
    assert "more than one solution" in scan.message


def test_an_arrow_with_no_head_has_both_ends_in_doubt():
    image = draw(EXAMPLE, MAGAZINE, CELL)
    headless = draw(EXAMPLE, replace(MAGAZINE, head_width=0.0), CELL)
    pixels_of(image, (4, 2))[:] = pixels_of(headless, (4, 2))
    scan = scan_of(image)
    assert (scan.puzzle, scan.doubts) == (EXAMPLE, {(4, 0), (4, 2)})


def test_arrows_that_branch_give_a_draft_with_the_place_in_doubt():
    stray = board("...../...../...../...../.....", arrow(0, 1, "DD"))
    scan = scan_of(np.minimum(draw(EXAMPLE, MAGAZINE, CELL), draw(stray, MAGAZINE, CELL)))
    assert (0, 1) in scan.doubts and not scan.sure


@pytest.mark.parametrize(("turns", "lost"), [(0, 1.5), (1, 2.0), (2, 2.8), (3, 2.1)])
def test_a_board_that_is_cut_off_says_so(turns, lost):
    image = np.rot90(draw(WIDE, MAGAZINE, CELL), turns)[: -round(lost * CELL)]
    if turns % 2:
        image = np.pad(image, ((0, 60), (0, 0), (0, 0)), constant_values=225)
    scan = scan_of(image)
    assert (scan.trouble, scan.sure) == (Trouble.CUT_OFF, False)


def test_another_kind_of_puzzle_has_its_size_and_shading():
    other = Puzzle(7, 9, shaded={(0, 0), (3, 4), (3, 5)})
    image = draw(other, STYLES["dashed"], CELL)
    write_in(image, CELL, {(row, row + 1): str(row) for row in (0, 1, 2, 4, 5, 6)})
    scan = scan_of(image)
    assert (scan.puzzle, scan.trouble, scan.verdict) == (other, Trouble.OTHER_PUZZLE, None)


def test_two_boards_side_by_side_are_not_sure():
    scan = scan_of(np.hstack([draw(EXAMPLE, MAGAZINE, CELL)] * 2))
    assert (scan.puzzle, scan.trouble) == (EXAMPLE, Trouble.SEVERAL_BOARDS)


@pytest.mark.parametrize("shape", [(1, 1), (3, 4000), (240, 320)])
def test_a_picture_with_no_grid_says_so(shape):
    scan = scan_of(np.random.default_rng(1).integers(0, 256, shape, np.uint8))
    assert (scan.puzzle, scan.outline, scan.trouble) == (None, None, Trouble.NO_GRID)
    assert scan.upright.startswith(b"\xff\xd8")


def test_rough_corners_and_a_size_choose_the_board():
    image = np.hstack([draw(each, MAGAZINE, CELL)[: 7 * CELL] for each in (WIDE, EXAMPLE)])
    left, width = WIDE.columns + 2, WIDE.columns + 9
    rough = [(1.2, 0.9), (5.9, 1.2), (6.2, 6.1), (0.8, 5.8)]
    corners = tuple(((left + x) / width, y / 7) for x, y in rough)
    scan = scan_of(image, outline=Outline(corners, 5, 5))
    assert (scan.puzzle, scan.sure) == (EXAMPLE, True)
    assert scan.outline.corners[0] == pytest.approx(((left + 1) / width, 1 / 7), abs=0.01)
    straightened = scan_picture(
        scan.straightened, outline=Outline(((0, 0), (1, 0), (1, 1), (0, 1)), 5, 5)
    )
    assert straightened.puzzle == EXAMPLE
