"""Pictures as files: the command line, limits, damage, and what is loaded."""

import json
import struct
import subprocess
import sys
from threading import Event

import numpy as np
import pytest

from build_scripts.bench.camera import encoded
from build_scripts.bench.drawing import STYLES, draw
from evolomino import Entry, EvolominoError, Outline, StoppedError, scan_picture, write
from evolomino.cli import main
from evolomino.formats import write_link
from evolomino.formats.carriers import into_png
from evolomino.formats.limits import MAX_BYTES
from evolomino.formats.pictures import checked_header
from tests.boards import EXAMPLE, LOOSE

IMAGE = draw(EXAMPLE, STYLES["screen"], 30, frozenset({(0, 1)}))
BLANK = np.zeros((20, 30), np.uint8)


@pytest.fixture
def run(tmp_path, capsys):
    def run(command, content):
        (tmp_path / "picture").write_bytes(content)
        status = main([command, str(tmp_path / "picture"), "--json"])
        output = capsys.readouterr()
        return status, json.loads(output.out), output.err

    return run


def test_scan_prints_what_it_read(run):
    status, record, _errors = run("scan", encoded(IMAGE, ".webp"))
    assert status == 0
    assert record.items() >= {
        "rows": 5, "columns": 5, "shaded": [[1, 3], [4, 4]], "link": write_link(EXAMPLE),
        "marks": ".o.../...../...../...../.....", "doubts": [], "verdict": "unique", "sure": True,
    }.items()  # fmt: skip


def test_scan_with_no_grid_is_a_no(run):
    status, record, _errors = run("scan", encoded(BLANK))
    assert (status, record["sure"], record["trouble"]) == (1, False, "no-grid")
    assert {record[key] for key in ("rows", "columns", "shaded", "link", "marks")} == {None}


def test_other_commands_take_a_picture_and_warn_unless_it_is_sure(run):
    status, record, errors = run("verify", encoded(IMAGE, ".jpg"))
    assert (status, record["link"], errors) == (0, write_link(EXAMPLE), "")
    _status, record, errors = run("solve", encoded(IMAGE[:-50]))
    assert "cut off" in errors and "cut off" in record["warnings"][0]
    status, record, _errors = run("solve", encoded(BLANK))
    assert status == 2 and "No grid" in record["error"]


def test_our_own_data_goes_before_the_pixels():
    assert scan_picture(into_png(encoded(IMAGE), write(Entry(LOOSE), "evolomino"))).puzzle == LOOSE


def test_a_picture_may_be_a_larger_file_than_a_pack(run):
    assert run("verify", encoded(IMAGE, ".jpg") + bytes(MAX_BYTES))[0] == 0


@pytest.mark.parametrize(
    ("suffix", "quality", "channels"),
    [(".png", 0, 3), (".jpg", 90, 3), (".webp", 90, 3), (".webp", 90, 4), (".webp", 101, 3)],
)
def test_a_header_tells_the_size(suffix, quality, channels):
    header = checked_header(encoded(np.dstack([BLANK] * channels), suffix, quality))
    assert (header.height, header.width) == BLANK.shape


@pytest.mark.parametrize(("suffix", "layout"), [(".png", ">II"), (".jpg", ">HH"), (".webp", "<HH")])
def test_a_huge_picture_is_refused_from_its_header(suffix, layout):
    small = encoded(np.zeros((77, 77), np.uint8), suffix)
    huge = small.replace(struct.pack(layout, 77, 77), struct.pack(layout, 10_001, 10_001), 1)
    with pytest.raises(EvolominoError, match=r"10001x10001 .* 100 megapixels"):
        scan_picture(huge)


@pytest.mark.parametrize("suffix", [".png", ".jpg", ".webp"])
@pytest.mark.parametrize("kept", [14, 40, -200])
def test_a_damaged_picture_gets_one_clear_error(suffix, kept, capfd):
    with pytest.raises(EvolominoError, match="damaged or incomplete"):
        scan_picture(encoded(IMAGE, suffix)[:kept])
    assert capfd.readouterr().err == ""


def test_a_file_that_is_no_picture(run):
    status, record, _errors = run("scan", b"GIF89a")
    assert status == 2 and "not a PNG, JPEG or WebP" in record["error"]


@pytest.mark.parametrize(
    "corners", [((0, 0), (1, 1), (1, 0), (0, 1)), ((0.5, 0.5),) * 4, ((0, 0), (1, 0), (1, 1))]
)
def test_corners_must_enclose_a_board(corners):
    with pytest.raises(EvolominoError, match="do not enclose"):
        scan_picture(encoded(IMAGE), outline=Outline(corners, 5, 5))


def test_reading_can_be_cancelled():
    cancel = Event()
    cancel.set()
    with pytest.raises(StoppedError):
        scan_picture(encoded(IMAGE), cancel=cancel)


def test_opencv_waits_for_the_first_picture():
    program = "import sys, evolomino.cli; sys.exit('cv2' in sys.modules)"
    assert subprocess.call([sys.executable, "-c", program]) == 0
