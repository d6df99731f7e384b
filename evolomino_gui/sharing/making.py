"""From a wish to what is saved or copied. All of it runs in the background."""

from collections.abc import Callable
from dataclasses import replace
from threading import Event

from evolomino.budget import Budget, StoppedError
from evolomino.entry import Pack
from evolomino.errors import ObstacleError
from evolomino.formats import Format, loss_warning, write, write_link
from evolomino.language import _
from evolomino.publish.layout import Showing
from evolomino.publish.links import link_list, penpa_link
from evolomino.publish.verifying import Publication, publish
from evolomino.publish.web import web_page
from evolomino_gui.sharing.booklet import pdf_of
from evolomino_gui.sharing.images import png_of, svg_of
from evolomino_gui.sharing.wishes import Purpose, Wish
from evolomino_gui.workspace.captions import one_line

Progress = Callable[[float], None]


def suffix_of(wish: Wish) -> str:
    own = Format.EVOPACK if wish.whole_pack else Format.EVOLOMINO
    suffixes = {
        Purpose.PLAY: "html",
        Purpose.PRINT: "pdf",
        Purpose.SEND: own,
        Purpose.CONVERT: "txt",
    }
    return suffixes.get(wish.purpose, wish.suffix)


def prepared(
    wish: Wish,
    subject: Pack,
    limit: float | None,
    cancel: Event,
    report: Progress,
    *,
    regrade: bool,
) -> Publication:
    if wish.purpose == Purpose.CONVERT:
        loss = loss_warning(subject, wish.format)
        return Publication(subject, (loss,) if loss else ())
    is_picture = wish.purpose in (Purpose.PICTURE, Purpose.CONTEST)
    if is_picture and wish.layout.showing != Showing.SOLUTION:
        return Publication(subject, ())
    solutions = wish.with_solutions or is_picture
    return publish(
        subject,
        with_solutions=solutions,
        regrade=regrade,
        time_limit=limit,
        cancel=cancel,
        progress=report,
    )


def content_of(wish: Wish, pack: Pack, report: Progress, warn: Callable[[str], None]) -> bytes:
    if wish.purpose == Purpose.PLAY:
        return web_page(pack, solutions=wish.with_solutions).encode()
    if wish.purpose == Purpose.PRINT:
        return pdf_of(pack, wish.layout, report, warn)
    if wish.purpose == Purpose.SEND:
        return write(pack, suffix_of(wish)).encode()
    if wish.purpose == Purpose.CONVERT:
        return write(pack, wish.format).encode()
    if wish.suffix == "svg":
        return svg_of(pack.entries[0], wish.layout)
    return png_of(pack.entries[0], wish.layout)


def links_of(
    wish: Wish, pack: Pack, limit: float | None, cancel: Event, report: Progress
) -> tuple[str, list[str]]:
    """The text, and a warning for each puzzle that had to be left out."""
    links = []
    warnings = []
    for number, entry in enumerate(pack.entries, 1):
        Budget(cancel=cancel).check()
        report((number - 1) / len(pack.entries))
        title = one_line(entry.title) or _("Puzzle {number}").format(number=number)
        try:
            signed = replace(entry, author=entry.author or pack.author)
            link = (
                penpa_link(signed, time_limit=limit, cancel=cancel)
                if wish.on_penpa
                else write_link(entry.puzzle)
            )
            links.append((title, link))
        except ObstacleError as error:
            warnings.append(f"{title}: {error}")
        except StoppedError as stop:
            warnings.append(f"{title}: {stop.reason.sentence}")
    text = link_list(links, wish.markup) if links else ""
    return text, warnings
