"""The page in a blog's frame."""

import html

from evolomino import web_page
from tests.boards import EXAMPLE
from tests.web.player import PACK, rigged


def open_blog(player, content):
    page = html.escape(rigged(web_page(content)))
    frame = f'<iframe srcdoc="{page}" width="700" height="600" style="border: 0"></iframe>'
    player.open_html(f'<meta charset="utf-8"><body style="margin: 0; height: 5000px">{frame}')


def inside(player, expression):
    return player.run(f"() => {{ const page = frames[0]; return {expression} }}")


def click_inside(player, selector):
    box = inside(
        player, f"page.document.querySelector('{selector}').getBoundingClientRect().toJSON()"
    )
    player.browser.drag([(box["x"] + 20, box["y"] + 20)])


def time_after(player, seconds):
    inside(player, f"page.spend({seconds})")
    return inside(player, "page.part('time').textContent")


def test_it_takes_no_key_and_no_time_unless_the_reader_has_touched_it_and_sees_it(player):
    open_blog(player, EXAMPLE)
    assert player.run("() => document.activeElement.tagName") == "BODY"
    assert time_after(player, 5) == "0:00"
    click_inside(player, "#board")
    assert time_after(player, 5) == "0:05"
    player.run("() => scrollTo(0, 3000)")
    player.wait_until(lambda: inside(player, "page.document.activeElement.id") != "board")
    drawn = inside(player, "page.part('board').innerHTML")
    player.press("Space")
    assert inside(player, "page.part('board').innerHTML") == drawn
    assert time_after(player, 5) == "0:05"
    assert inside(player, "page.errors") == []


def test_its_links_leave_the_blogs_history_alone(player):
    open_blog(player, PACK)
    steps = player.run("() => history.length")
    titles = []
    for link in ("#cards a", "#next", "#back"):
        click_inside(player, link)
        titles.append(inside(player, "page.part('title').textContent"))
    assert titles == ["1. First", "Puzzle 2", "Gift"]
    assert player.run("() => [history.length, scrollY]") == [steps, 0]
