"""Other people's puzzles with known answers, read in place from beside the checkout."""

import csv
import json
from pathlib import Path

import pytest

PUZZLES = Path(__file__).resolve().parents[2] / "shared" / "puzzles"

needs_shared_data = pytest.mark.skipif(
    not PUZZLES.is_dir(), reason="the reference puzzles in ../shared/puzzles are not here"
)


def rows(name):
    """The records of a .tsv or .jsonl file, or none where the folder is absent."""
    if not PUZZLES.is_dir():
        return []
    lines = (PUZZLES / name).read_text(encoding="utf-8").splitlines()
    if name.endswith(".jsonl"):
        return [json.loads(line) for line in lines]
    return list(csv.DictReader(lines, delimiter="\t"))
