"""What players rely on in the bundled puzzles. Order and grades come from `dev.py course sort`."""

import hashlib
import json
from dataclasses import replace
from pathlib import Path

import pytest

from build_scripts.course import TAUGHT, assess, key_techniques, sort_course
from evolomino import Grade, Pack, explain, read, verify, write
from evolomino.deduce.techniques.catalogue import TECHNIQUES
from evolomino.formats import write_link
from evolomino.generate.order import origin_of
from evolomino_resources import KEY_TECHNIQUES, PACKS

RELEASED = Path(__file__).parents[1] / "samples" / "bundled-puzzles.txt"
"""The start of the SHA-256 of each released puzzle's link, which also names its progress file."""


def entries(path):
    return read(path.read_bytes()).entries


BUNDLED = {f"{path.parent.name}/{path.stem}": entries(path) for path in PACKS.glob("*/*.evopack")}
EVERY = [entry for pack in BUNDLED.values() for entry in pack]


def test_each_released_puzzle_stays():
    digests = {hashlib.sha256(write_link(each.puzzle).encode()).hexdigest()[:12] for each in EVERY}
    assert set(RELEASED.read_text().split()) - digests == set()


def test_each_puzzle_offers_another_like_it():
    assert all(map(origin_of, EVERY))


def test_each_puzzle_has_a_key_technique():
    noted = json.loads(KEY_TECHNIQUES.read_text())
    assert noted.keys() == {write_link(each.puzzle) for each in EVERY}
    assert set(noted.values()) <= TECHNIQUES.keys()


def test_a_key_technique_is_one_of_the_hardest_that_the_puzzle_needs():
    puzzles = [BUNDLED[f"course/{grade}"][0].puzzle for grade in Grade]
    for puzzle, key in zip(puzzles, key_techniques(puzzles).values(), strict=True):
        levels = [TECHNIQUES[step.technique].grade.level for step in explain(puzzle).steps]
        assert TECHNIQUES[key].grade.level == max(levels)


@pytest.mark.parametrize("name", sorted(BUNDLED))
def test_each_puzzle_is_unique_and_those_of_the_course_need_no_search(name):
    for entry in BUNDLED[name]:
        result = verify(entry.puzzle)
        assert (result.verdict, entry.solution) == ("unique", None)
        if name.startswith("course/"):
            assert "search" not in assess(entry.puzzle, result.solutions[0]).techniques
            assert entry.title in ("", *TAUGHT)


def test_sorting_mends_the_order_grades_and_titles_and_loses_nothing(tmp_path):
    few = [each for grade in ("medium", "easy") for each in BUNDLED[f"course/{grade}"][2::-1]]
    muddled = [replace(each, grade="expert", title="gone") for each in few]
    packs = {"hard": muddled[:4], "expert": muddled[4:5], "giants": muddled[5:]}
    for name in (*Grade, "giants"):
        text = write(Pack(tuple(packs.get(name, ())), title=name), "evopack")
        (tmp_path / f"{name}.evopack").write_text(text)

    sort_course(tmp_path)

    chapters = {grade: entries(tmp_path / f"{grade}.evopack") for grade in Grade}
    (giant,) = entries(tmp_path / "giants.evopack")
    assert (giant.puzzle, giant.grade) == (few[5].puzzle, explain(giant.puzzle).grade)
    course = [entry for chapter in chapters.values() for entry in chapter]
    assert sorted(each.source for each in course) == sorted(each.source for each in few[:5])
    assert {each.puzzle for each in course} == {each.puzzle for each in few[:5]}
    for grade, chapter in chapters.items():
        paths = [explain(each.puzzle) for each in chapter]
        assert [path.rating for path in paths] == sorted(path.rating for path in paths)
        for entry, path in zip(chapter, paths, strict=True):
            assert entry.grade == path.grade == grade
            assert entry.title in ("", *(step.technique for step in path.steps))
    titles = [each.title for each in course if each.title]
    assert len(titles) == len(set(titles)) > 0
