"""Why a player might choose a puzzle: its style, or the technique that it turns on."""

import json
from functools import cache, lru_cache

from evolomino.deduce.techniques.catalogue import TECHNIQUES
from evolomino.entry import Entry
from evolomino.formats import write_link
from evolomino.generate.order import origin_of
from evolomino.generate.styles import Style
from evolomino.language import _
from evolomino.puzzle import Puzzle
from evolomino_resources import KEY_TECHNIQUES

# More than a screen of cards. A giant's link is too slow to write at each repaint.
_PUZZLES_KEPT = 128


def reason_to_choose(entry: Entry) -> str:
    """Empty for a puzzle of which neither is known."""
    origin = origin_of(entry)
    if origin and origin.style in [*Style] and origin.style != Style.CLASSIC:
        return _("Style: {style}").format(style=Style(origin.style).label)
    if technique := TECHNIQUES.get(_key_technique(entry.puzzle)):
        return _("Technique: {technique}").format(technique=technique.name())
    return ""


@lru_cache(maxsize=_PUZZLES_KEPT)
def _key_technique(puzzle: Puzzle) -> str:
    return _by_link().get(write_link(puzzle), "")


@cache
def _by_link() -> dict[str, str]:
    """Those of the bundled puzzles, which `dev.py course sort` works out."""
    return dict(json.loads(KEY_TECHNIQUES.read_text(encoding="utf-8")))
