"""Links as people pass them on: in lists, chat messages, web pages and shortcut files."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from urllib.parse import unquote

from evolomino.entry import LONGEST_TITLE, Entry
from evolomino.errors import EvolominoError, FormatError
from evolomino.formats import pzprv3
from evolomino.formats.limits import MAX_PUZZLES, Allowance, check_puzzle_count
from evolomino.formats.link import read_link
from evolomino.formats.reading import Format, Reading, located
from evolomino.language import _

_SIZE = r"(?:v:[^/\s]{0,40}/)?(?:[a-z]{1,9}/)?[0-9]"
_START = re.compile(
    r"(?:(?<=[?&;])evolo?mino(?:_edit|_play)?(?:/|$)"
    rf"|(?<![a-z0-9/])evolo?mino(?:_edit|_play)?/(?={_SIZE})"
    rf"|(?:(?<=[?&])|^)[a-z][a-z0-9_-]{{1,30}}/(?={_SIZE}{{1,9}}/[0-9]{{1,9}}/))",
    re.IGNORECASE | re.ASCII,
)
_PATH = re.compile(r"[^\s]{0,50000}")
_NO_BODY = re.compile(r"(?:v:[^/]*/)?(?:[a-z]+/)?[0-9]{1,3}/[0-9]{1,3}/?")
_BODY = re.compile(r"(?=.*[0-9])[0-9a-z/]{6,}\W*")
_ENCODED = re.compile("%(?:25)?2f", re.IGNORECASE)
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff]|<wbr ?/?>")
_COMMENT = re.compile(r"(?:#+|//|;)(?:\s|http)")
_SHORTCUT = re.compile(r"^\[(?:InternetShortcut|Desktop Entry)\]", re.IGNORECASE | re.MULTILINE)
_SHORTCUT_ADDRESS = re.compile(r"^URL(?:\[\$e\])?=.*", re.IGNORECASE | re.MULTILINE)
_LABEL = re.compile(r"\[([^][/]{1,200})\]\(")
# Where a word turns into an address, and so stops being part of a title.
_ADDRESS = re.compile(r"(?i)(https?://|puzz\.link|evolo?mino\S*/).*")
# Longer lines are mostly whole web pages. Searching them for a title is slow, and finds markup.
_LONGEST_TITLED_LINE = 2000


@dataclass(frozen=True)
class _Found:
    genre: str
    path: str
    line: int
    title: str
    commented: bool
    surroundings: tuple[str, ...] = ()
    """Its line and the next."""


def read_links(text: str, allowance: Allowance) -> Reading:
    reading = Reading(Format.LINK, allowance=allowance)
    if _SHORTCUT.search(text):
        text = "\n".join(_SHORTCUT_ADDRESS.findall(text))
    found = []
    for link in _find(text, allowance):
        found.append(link)
        check_puzzle_count(len(found))
    wanted = [link for link in found if not link.commented] or found
    if len(wanted) < len(found):
        reading.warn(_("Links on comment lines were left out."))
    for link in wanted:
        try:
            entry = _read(link, reading.warn)
        except EvolominoError as error:
            place = _("Line {number}").format(number=link.line)
            reading.add(located(error, place) if "\n" in text.strip() else error)
        else:
            reading.add(entry)
    return reading


def _read(link: _Found, warn: Callable[[str], None]) -> Entry:
    if link.genre == Format.PZPRV3:
        return pzprv3.read_after_header(link.path, 1, warn)
    if _is_wrapped_before_its_body(link):
        raise FormatError(_("A space or a line break splits the link. Join its parts."))
    return Entry(read_link(link.genre, link.path, warn), title=link.title)


def _is_wrapped_before_its_body(link: _Found) -> bool:
    """Broken anywhere else it is seen to be cut off, but here it would read as an empty board."""
    if not _NO_BODY.fullmatch(link.path):
        return False
    _before, _link, after = " ".join(link.surroundings).partition(f"/{link.path} ")
    words = after.split(maxsplit=1)
    if not words:
        return False
    return bool(_BODY.fullmatch(words[0])) and not _START.match(words[0])


def _find(text: str, allowance: Allowance) -> Iterator[_Found]:
    lines = text.split("\n")
    lines_with_links = [line for line in lines if "/" in line and _START.search(line.strip())]
    is_list = len(lines_with_links) > 1
    heading = ""
    for number, raw in enumerate(lines, 1):
        line = raw.strip()
        if not line:
            continue
        allowance.check()
        commented = _COMMENT.match(line) is not None
        line, one_liners = _without_pzprv3(line)
        for body in one_liners:
            yield _Found(Format.PZPRV3, body, number, title="", commented=commented)
        if _ENCODED.search(line):
            line = unquote(unquote(line))
        line = _INVISIBLE.sub("", line)
        links = _links_in(line, allowance) if "/" in line else []
        if not links:
            heading = "" if commented or one_liners else line
            continue
        title = _title(line, heading, is_list=is_list) if len(links) == 1 else ""
        heading = ""
        next_line = lines[number] if number < len(lines) else ""
        for genre, path in links:
            yield _Found(genre, path, number, title, commented, surroundings=(line, next_line))


def _without_pzprv3(line: str) -> tuple[str, list[str]]:
    """The rest of the line, and what follows each header of the one-line form."""
    if "pzprv3" in line.lower():
        _before, *bodies = pzprv3.HEADER.split(line, MAX_PUZZLES + 1)
        if bodies:
            return pzprv3.other_text(line), bodies
    return line, []


def _links_in(line: str, allowance: Allowance) -> list[tuple[str, str]]:
    """Genre and path of each link. A link's own label, often shortened, is not another link."""
    links: list[tuple[str, str]] = []
    last = ""
    for start in _START.finditer(line):
        allowance.check()
        path = _PATH.match(line, start.end())
        assert path, "the pattern matches the empty string"
        key = re.split("[^0-9a-z/:]", path[0].lower(), maxsplit=1)[0]
        if links and last.startswith(key):
            continue
        if links and key.startswith(last):
            # The one before was this link's shortened label.
            links.pop()
        links.append((start[0].rstrip("/"), path[0]))
        last = key
        check_puzzle_count(len(links))
    return links


def _title(line: str, heading: str, *, is_list: bool) -> str:
    """In a list the words beside a link, or above it, name it. In a message they are just talk."""
    if len(line) > _LONGEST_TITLED_LINE:
        return ""
    if label := _LABEL.search(line):
        return label[1]
    if not is_list and "\t" not in line:
        return ""
    words = [_ADDRESS.sub("", word) for word in line.split()]
    beside = " ".join(filter(None, words)).strip(" #-–*:,;|<>()\"'")
    title = beside or heading.rstrip(":")
    return title[:LONGEST_TITLE]
