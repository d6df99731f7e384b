"""Users' titles and details, as one line of plain text."""

from evolomino.deduce import grade_label
from evolomino.entry import Entry
from evolomino.language import _, ngettext

# More than any line has room for. The cut keeps a huge title from slowing every repaint.
_LONGEST_LINE = 500


def one_line(text: str) -> str:
    """Without line breaks, or the control characters that XML cannot hold."""
    unbroken = " ".join(text[:_LONGEST_LINE].split())
    return "".join(letter for letter in unbroken if letter.isprintable())


def title_of(entry: Entry) -> str:
    return one_line(entry.title) or _("Untitled")


def size_of(entry: Entry) -> str:
    return f"{entry.puzzle.columns}×{entry.puzzle.rows}"


def facts_of(entry: Entry) -> str:
    return joined(size_of(entry), one_line(grade_label(entry.grade)))


def byline(author: str) -> str:
    if not author:
        return ""
    return _("by {author}").format(author=one_line(author))


def place_among(number: int, count: int) -> str:
    """What follows the title of one of several pages, as " (2 of 5)". `number` counts from 0."""
    if count <= 1:
        return ""
    return _(" ({number} of {count})").format(number=number + 1, count=count)


def puzzle_count(count: int) -> str:
    return ngettext("{count} puzzle", "{count} puzzles", count).format(count=count)


def solved_count(count: int) -> str:
    return _("{count} solved").format(count=count)


def joined(*facts: str) -> str:
    return " · ".join(filter(None, facts))
