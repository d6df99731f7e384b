"""Users' titles and details, as one line of plain text."""

from evolomino.deduce import grade_label
from evolomino.entry import Entry
from evolomino.language import _, ngettext


def one_line(text: str) -> str:
    """Without line breaks, or the control characters that XML cannot hold."""
    return "".join(letter for letter in " ".join(text[:500].split()) if letter.isprintable())


def title_of(entry: Entry) -> str:
    return one_line(entry.title) or _("Untitled")


def size_of(entry: Entry) -> str:
    return f"{entry.puzzle.columns}×{entry.puzzle.rows}"


def facts_of(entry: Entry) -> str:
    return joined(size_of(entry), one_line(grade_label(entry.grade)))


def byline(author: str) -> str:
    return author and _("by {author}").format(author=one_line(author))


def puzzle_count(count: int) -> str:
    return ngettext("{count} puzzle", "{count} puzzles", count).format(count=count)


def solved_count(count: int) -> str:
    return _("{count} solved").format(count=count)


def joined(*facts: str) -> str:
    return " · ".join(filter(None, facts))
