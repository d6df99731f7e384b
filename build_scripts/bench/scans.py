"""Reading pictures: how often the puzzle is right, and what a large photo takes."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from random import Random

from tqdm import tqdm

from build_scripts.bench.camera import encoded, page, photograph
from build_scripts.bench.drawing import STYLES, any_print, draw
from build_scripts.bench.runs import WrongAnswerError
from build_scripts.bench.tables import median, table
from evolomino import Puzzle, generate_puzzle, read, scan_picture
from evolomino_resources import PACKS

DEFAULT_EACH = 100

# The pixels to a cell: from a thumbnail to a screen, and from a whole page to a close view.
_SCREEN_CELLS = (18, 60)
_PHOTO_CELLS = (28, 70)
_QUALITY = (40, 95)
_LARGE_PHOTO = (3000, 4000)
_LARGE_CELL = 130
_LARGE_RUNS = 5
# What the `scan` command does, and then the process's own figures.
_MEASURED = """
import sys, time
from evolomino.cli import main
from build_scripts.bench.tables import peak_megabytes
status = main(["scan", sys.argv[1]])
print(time.process_time(), peak_megabytes())
sys.exit(status)
"""


def measure(each: int) -> str:
    packs = [path for path in sorted(PACKS.glob("course/*.evopack")) if path.stem != "giants"]
    puzzles = [entry.puzzle for path in packs for entry in read(path.read_bytes()).entries]
    kinds = {"Screenshots": _screenshot, "Simulated photos": _photo}
    rows = [[name, each, *_tally(make, puzzles, each)] for name, make in kinds.items()]
    header = ["Pictures", "Count", "Exactly right", "Sure", "Median (s)"]
    return f"{table(header, rows)}\n\n{_large_photo()}"


def _screenshot(puzzle: Puzzle, random: Random) -> bytes:
    image = draw(puzzle, random.choice(list(STYLES.values())), random.uniform(*_SCREEN_CELLS))
    return encoded(image, random.choice((".png", ".jpg", ".webp")), random.randint(*_QUALITY))


def _photo(puzzle: Puzzle, random: Random) -> bytes:
    cell = random.randint(*_PHOTO_CELLS)
    return photograph(page(puzzle, any_print(random), cell), cell, random)


def _tally(
    make: Callable[[Puzzle, Random], bytes], puzzles: list[Puzzle], each: int
) -> list[float]:
    right = 0
    sure = 0
    seconds = []
    for seed in tqdm(range(each), "reading"):
        random = Random(seed)
        puzzle = random.choice(puzzles)
        picture = make(puzzle, random)
        started = time.process_time()
        scan = scan_picture(picture)
        seconds.append(time.process_time() - started)
        if scan.sure and scan.puzzle != puzzle:
            raise WrongAnswerError(f"the picture of seed {seed} was misread, and called sure")
        right += scan.puzzle == puzzle
        sure += scan.sure
    return [right, sure, median(seconds)]


def _large_photo() -> str:
    """Each run is a new process, which loads Python, OpenCV and OR-Tools."""
    puzzle = generate_puzzle(17, 17, seed=1).puzzle
    sheet = page(puzzle, STYLES["magazine"], _LARGE_CELL)
    runs = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "photo.jpg")
        for seed in range(_LARGE_RUNS):
            path.write_bytes(photograph(sheet, _LARGE_CELL, Random(seed), _LARGE_PHOTO))
            started = time.perf_counter()
            output = subprocess.check_output([sys.executable, "-c", _MEASURED, path], text=True)
            runs.append([time.perf_counter() - started, *map(float, output.split()[-2:])])
    header = ["The whole command, worst of five", "Time (s)", "CPU time (s)", "Peak MB"]
    return table(header, [["A 12-megapixel photo of a 17x17", *map(max, zip(*runs, strict=True))]])
