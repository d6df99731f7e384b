"""One HTML file that plays a puzzle or a pack, offline and with nothing installed."""

import html
import json
from dataclasses import replace
from string import Template

from evolomino.deduce import Grade
from evolomino.entry import Entry, Pack, as_pack
from evolomino.errors import EvolominoError
from evolomino.formats.carriers import as_script, inert
from evolomino.formats.native import entry_record, write_compactly
from evolomino.language import _, language_in_use
from evolomino.publish.rule_sheet import rules, rules_example
from evolomino.publish.verifying import for_players
from evolomino.puzzle import Puzzle
from evolomino_resources import WEB

_SCRIPTS = ("rules", "board", "game", "page")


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
    return Template(_source("page.html")).substitute(
        language=language.code if language else "en",
        title=html.escape(carried.title or _("Evolomino")),
        style=_source("page.css"),
        needs_script=html.escape(_("This page needs JavaScript. Open it in a web browser.")),
        pack=as_script(write_compactly(carried)),
        texts=inert(json.dumps(_texts(), ensure_ascii=False)),
        scripts="\n".join(f"<script>\n{_source(name + '.js')}</script>" for name in _SCRIPTS),
    )


def _source(name: str) -> str:
    return (WEB / name).read_text(encoding="utf-8")


def _texts() -> dict[str, object]:
    example, marks = rules_example()
    return {
        "genre": _("Evolomino"),
        "rulesTitle": _("Rules of Evolomino"),
        "rules": rules(),
        "example": _("Three blocks along an arrow, each one square larger"),
        "sample": entry_record(Entry(example, solution=marks.squares)),
        "controls": _(
            "Click, tap or drag to draw. The right button draws dots, which are only notes. "
            "Keys: arrows to move, Space for a square, X for a dot, C to check."
        ),
        "forgetful": _(
            "This browser cannot save your progress. You lose it when you close the page."
        ),
        "grades": {each.value: each.label for each in Grade},
        "faults": {
            "several-anchors": _("The block in red has more than one square on an arrow."),
            "no-anchor": _("The block in red has no square on an arrow yet."),
            "two-blocks": _("The arrow in red does not pass through two blocks yet."),
            "growth": _("The block in red is not the one before plus a square."),
        },
        "by": _("by {author}"),
        "progress": _("{solved} of {count} solved"),
        "solvedIn": _("Solved in {time}"),
        "revealed": _("This is the solution."),
        "begun": _("In progress"),
        "cell": _("row {row}, column {column}"),
        "shaded": _("shaded"),
        "given": _("given"),
        "arrow": _("Arrow"),
        "board": _("Board"),
        "index": _("All puzzles"),
        "theme": _("Light or dark"),
        "square": _("Square"),
        "dot": _("Dot"),
        "undo": _("Undo"),
        "redo": _("Redo"),
        "check": _("Check"),
        "restart": _("Restart"),
        "reveal": _("Solution"),
        "previous": _("Previous"),
        "next": _("Next"),
    }
