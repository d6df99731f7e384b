"""The manual's examples run, its links lead somewhere, and it names what is public."""

import doctest
import re
import shlex
from dataclasses import fields
from pathlib import Path

import pytest

import evolomino
from evolomino.cli import main
from evolomino.deduce.knowledge import chain, lineups, position
from evolomino.geometry import copies, ways
from evolomino.search.fitting import domain, fits

ROOT = Path(__file__).resolve().parents[2]
DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.glob("*.md"))]


def text_of(page):
    return (DOCS / page).read_text(encoding="utf-8")


def code_blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", text_of(page), re.DOTALL | re.MULTILINE)


def test_the_library_examples_run():
    result = doctest.testfile(str(DOCS / "library.md"), module_relative=False, encoding="utf-8")
    assert result.attempted > 10
    assert result.failed == 0


@pytest.mark.parametrize("module", [chain, lineups, position, copies, domain, fits, ways])
def test_the_boards_drawn_in_docstrings_are_true(module):
    result = doctest.testmod(module)
    assert (result.attempted > 0, result.failed) == (True, 0)


def test_the_command_line_examples_run(qapp, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (examples,) = code_blocks("cli.md", "sh")
    for line in examples.splitlines():
        assert main(shlex.split(line)[1:]) == 0, line
    assert next(tmp_path.glob("*.pdf")).read_bytes().startswith(b"%PDF")


def test_the_example_file_opens():
    (example,) = code_blocks("formats.md", "json")
    (entry,) = evolomino.read(example).entries
    assert evolomino.is_solved(entry.puzzle, entry.solution)


def test_each_public_name_and_setting_is_described():
    for name in evolomino.__all__:
        assert re.search(rf"`{name}\b", text_of("library.md")), name
    for field in fields(evolomino.GeneratorSettings):
        assert f"`{field.name}`" in text_of("generator.md")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_between_pages_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", text_of(page)):
        target = page.parent / path if path else page
        assert target.is_file(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", text_of(target), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]
