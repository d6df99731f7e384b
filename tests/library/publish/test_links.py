import pytest

from evolomino import ObstacleError, penpa_link, read, write
from evolomino.publish.answer_key import AnswerKey
from evolomino.publish.links import Markup, link_list
from tests.boards import EXAMPLE, EXAMPLE_SOLUTION, LOOSE

TITLE = "<b>Zig, zag</b> & 100%2C [z]"


def test_only_a_unique_puzzle_gets_a_penpa_link():
    with pytest.raises(ObstacleError, match="exactly one solution"):
        penpa_link(LOOSE)


@pytest.mark.parametrize("markup", Markup)
def test_a_list_of_links_reads_back_and_titles_stay_text(markup):
    links = [(TITLE, write(EXAMPLE, "link").strip()), ("Two", write(LOOSE, "link").strip())]
    text = link_list(links, markup)
    assert [each.puzzle for each in read(text).entries] == [EXAMPLE, LOOSE]
    assert "Two" in text and ("<b>" in text) == (markup == Markup.PLAIN)


def test_an_answer_key_counts_runs_along_its_lines():
    key = AnswerKey(rows=(0, 3), columns=(1,))
    assert key.code(EXAMPLE, EXAMPLE_SOLUTION) == "12" + "1" + "2"
    assert AnswerKey(rows=(1,)).code(EXAMPLE, frozenset()) == "0"
    assert "A (row 1), B (row 4), C (column 2)" in key.instruction()
