"""Other people's puzzles with known answers. They are not part of the project, and are optional.

They are read from the folder that EVOLOMINO_REFERENCE names, or else from beside the checkout.
"""

import csv
import json
import os
from pathlib import Path

import pytest

BESIDE = Path(__file__).resolve().parents[2] / "shared" / "puzzles"
PUZZLES = Path(os.environ.get("EVOLOMINO_REFERENCE", BESIDE))

needs_reference_data = pytest.mark.skipif(
    not PUZZLES.is_dir(), reason="an extra check on other people's puzzles, which are not published"
)


def rows(name):
    """The records of a .tsv or .jsonl file, or none where the folder is absent."""
    if not PUZZLES.is_dir():
        return []
    lines = (PUZZLES / name).read_text(encoding="utf-8").splitlines()
    if name.endswith(".jsonl"):
        return [json.loads(line) for line in lines]
    return list(csv.DictReader(lines, delimiter="\t"))
