"""Someone who plays the page, in either browser."""

import time

from evolomino import Entry, Pack, web_page
from tests.boards import EXAMPLE, EXAMPLE_SOLUTION, LOOSE

ANSWER = sorted(EXAMPLE_SOLUTION - EXAMPLE.givens)
PACK = Pack((Entry(EXAMPLE, "First", solution=EXAMPLE_SOLUTION), Entry(LOOSE)), "Gift", "Me")
MARKUP = '</script></title><img src=x onerror="alert(1)"><!-- $title & {author}'
DESK = (1100, 700)
PHONE = (360, 640)
PHONE_ON_ITS_SIDE = (844, 340)

# It runs before the page's scripts. It notes their errors, and lets time pass only when told.
PRELUDE = """
window.errors = [];
window.marks = () => play.game.marks;
addEventListener("error", (event) => errors.push(event.message));
{
  let now = 0;
  const ticks = [];
  const alarms = new Set();
  performance.now = () => now;
  window.setInterval = (tick) => ticks.push(tick);
  window.setTimeout = (ring, delay) => {
    const alarm = {ring, due: now + delay};
    alarms.add(alarm);
    return alarm;
  };
  window.clearTimeout = (alarm) => alarms.delete(alarm);
  window.sleep = (seconds) => {
    now += 1000 * seconds;
    for (const alarm of alarms) if (alarm.due <= now && alarms.delete(alarm)) alarm.ring();
    for (const tick of ticks) tick();
  };
  window.spend = (seconds) => { for (let n = 0; n < seconds; n += 1) sleep(1); };
}
"""
PATIENCE = 20


def rigged(html, script=""):
    return html.replace("<head>", f"<head><script>{PRELUDE}{script}</script>", 1)


class Player:
    def __init__(self, browser, folder):
        self.browser = browser
        self.run = browser.run
        self._folder = folder

    def open(self, content, size=DESK, script="", solutions=False):
        self.open_html(rigged(web_page(content, solutions=solutions), script), size)

    def open_html(self, html, size=DESK):
        path = self._folder / "page.html"
        path.write_text(html, encoding="utf-8")
        self.browser.resize(*size)
        self.browser.go(path.as_uri())

    def reload(self):
        assert not self.errors
        self.browser.reload()

    def leave(self):
        """Forget what was stored, from a blank page, where no timer can store it again."""
        blank = self._folder / "blank.html"
        blank.write_text("<!doctype html><meta charset=utf-8>")
        self.browser.go(blank.as_uri())
        self.run("() => localStorage.clear()")
        self.browser.troubles.clear()

    @property
    def errors(self):
        return [*self.browser.troubles, *self.run("() => window.errors ?? []")]

    @property
    def marks(self):
        return self.run("() => marks()")

    def texts(self, selector):
        """Of the elements that show."""
        return self.run(
            """(selector) => [...document.querySelectorAll(selector)]
                .filter((each) => each.checkVisibility()).map((each) => each.textContent.trim())""",
            selector,
        )

    def text(self, selector):
        (only,) = self.texts(selector)
        return only

    def box(self, selector):
        return self.run(
            "(selector) => document.querySelector(selector).getBoundingClientRect().toJSON()",
            selector,
        )

    def point(self, cell):
        box = self.box("#board")
        left, top, columns, _rows = self.run(
            "() => part('board').getAttribute('viewBox').split(' ').map(Number)"
        )
        size = box["width"] / columns
        return box["x"] + size * (cell[1] + 0.5 - left), box["y"] + size * (cell[0] + 0.5 - top)

    def click(self, selector):
        self.run(
            "(selector) => document.querySelector(selector).scrollIntoView({block: 'nearest'})",
            selector,
        )
        box = self.box(selector)
        self.browser.drag([(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)])

    def follow(self, selector):
        before = self.text("h1")
        self.click(selector)
        self.wait_until(lambda: self.text("h1") != before)

    def draw(self, *cells, button="left"):
        self.browser.drag([self.point(cell) for cell in cells], button)

    def swipe(self, *points):
        """With one point, a tap."""
        self.browser.put_fingers(points[:1])
        for point in points[1:]:
            self.browser.move_fingers([point])
        self.browser.lift_fingers()

    def press(self, *keys):
        for key in keys:
            self.browser.press(key)

    def spend(self, seconds):
        self.run("(seconds) => spend(seconds)", seconds)

    def wait_until(self, condition):
        deadline = time.monotonic() + PATIENCE
        while not condition():
            assert time.monotonic() < deadline
            time.sleep(0.05)
