"""One HTML file that plays a puzzle or a pack, offline and with nothing installed."""

import html
import json
from dataclasses import replace
from functools import partial
from string import Template

from evolomino.entry import Entry, Pack, as_pack
from evolomino.errors import EvolominoError
from evolomino.formats.carriers import as_script, inert
from evolomino.formats.limits import MAX_BYTES
from evolomino.formats.native import write_compactly
from evolomino.language import _, language_in_use
from evolomino.publish.rule_sheet import rules, rules_example
from evolomino.publish.verifying import for_players
from evolomino.publish.web_stills import still_picture, stills
from evolomino.publish.web_words import labels, script_texts
from evolomino.puzzle import Puzzle
from evolomino_resources import WEB

_STYLES = ("light", "page", "play", "still", "print")
# In the order of loading. They share their names, which .oxlintrc.json lists.
_SCRIPTS = (
    "document",
    "frame",
    "rules",
    "drawing",
    "storage",
    "game",
    "words",
    "view",
    "timer",
    "play",
    "pointer",
    "keys",
    "cards",
    "theme",
    "page",
)


def web_page(content: Puzzle | Entry | Pack, *, solutions: bool = False) -> str:
    """It holds no one's marks, and the entries' stored solutions only if asked."""
    pack = as_pack(content)
    if not pack.entries:
        raise EvolominoError(_("There is no puzzle to share."))
    entries = tuple(
        for_players(each, each.solution if solutions else None) for each in pack.entries
    )
    is_lone_puzzle = len(entries) == 1 and pack == Pack(pack.entries)
    carried = entries[0] if is_lone_puzzle else replace(pack, entries=entries)
    language = language_in_use()
    words = labels() | {
        "title": carried.title or _("Evolomino"),
        "byline": _("by {author}").format(author=carried.author) if carried.author else "",
        "about": pack.description,
    }
    page = partial(
        Template(_source("page.html")).substitute,
        {name: html.escape(text) for name, text in words.items()},
        language=language.code if language else "en",
        style="".join(_source(f"{name}.css") for name in _STYLES),
        dark_style=_source("dark.css"),
        rules="".join(f"<li>{html.escape(rule)}</li>" for rule in rules()),
        example=_example(),
        pack=as_script(write_compactly(carried)),
        texts=inert(json.dumps(script_texts(), ensure_ascii=False)),
        scripts="\n".join(f"<script>\n{_source(name + '.js')}</script>" for name in _SCRIPTS),
    )
    # The page must stay small enough for us to open it again.
    room = MAX_BYTES - len(page(stills="").encode())
    return page(stills=stills(entries, room, with_headings=not is_lone_puzzle))


def _source(name: str) -> str:
    return (WEB / name).read_text(encoding="utf-8")


def _example() -> str:
    puzzle, marks = rules_example()
    label = _("Three blocks along an arrow, each one square larger")
    return still_picture(puzzle, label, marks.squares)
