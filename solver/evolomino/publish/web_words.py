"""The web page's words, in the language in use."""

from evolomino.deduce import Grade
from evolomino.entry import Entry
from evolomino.formats.native import entry_record
from evolomino.language import _
from evolomino.publish.rule_sheet import rules_example


def labels() -> dict[str, str]:
    """By their names in page.html."""
    return {
        "needs_script": _(
            "This viewer can only show the puzzles. To play one, follow its link, or open this "
            "page in a web browser with JavaScript."
        ),
        "rules_title": _("Rules of Evolomino"),
        "pointer_help": _(
            "Click, tap or drag to draw. A long press or the right button draws dots, which are "
            "only notes. While Move is on, dragging moves a large board instead."
        ),
        "keys_help": _(
            "Keys: arrows to move, Space for a square, X for a dot, C to check, + and - to zoom."
        ),
        "forgetful": _(
            "This browser cannot save your progress. You lose it when you close the page."
        ),
        "board": _("Board"),
        "index": _("All puzzles"),
        "theme": _("Light or dark"),
        "square": _("Square"),
        "dot": _("Dot"),
        "undo": _("Undo"),
        "redo": _("Redo"),
        "check": _("Check"),
        "zoom_in": _("Zoom in"),
        "zoom_out": _("Zoom out"),
        "move": _("Move"),
        "move_help": _("Dragging moves the board. A tap or a click still draws."),
        "restart": _("Restart"),
        "reveal": _("Solution"),
        "previous": _("Previous"),
        "next": _("Next"),
    }


def script_texts() -> dict[str, object]:
    """What the scripts know as `texts`."""
    example, marks = rules_example()
    return {
        "genre": _("Evolomino"),
        "sample": entry_record(Entry(example, solution=marks.squares)),
        "grades": {each.value: each.label for each in Grade},
        "faults": {
            "several-anchors": _("This block has more than one square on an arrow."),
            "no-anchor": _("This block has no square on an arrow yet."),
            "two-blocks": _("This arrow does not pass through two blocks yet."),
            "growth": _("Of these two blocks, the later is not yet the earlier plus one square."),
        },
        "noFault": _("Every rule is met."),
        "untitled": _("Puzzle {number}"),
        "by": _("by {author}"),
        "progress": _("{solved} of {count} solved"),
        "solved": _("Solved"),
        "solvedIn": _("Solved in {time}"),
        "solvedAfterLook": _("Solved. The time does not count, because the solution was shown."),
        "revealed": _("This is the solution."),
        "begun": _("In progress"),
        "showTimer": _("Show the timer"),
        "hideTimer": _("Hide the timer"),
        **_for_screen_readers(),
    }


def _for_screen_readers() -> dict[str, str]:
    """The window's own words for a cell."""
    return {
        "cell": _("row {row}, column {column}"),
        "comma": _(", "),
        "shaded": _("shaded"),
        "given": _("given"),
        "square": _("square"),
        "dot": _("dot"),
        "empty": _("empty"),
        "up": _("arrow going up"),
        "down": _("arrow going down"),
        "left": _("arrow going left"),
        "right": _("arrow going right"),
        "head": _("arrow head"),
        "tail": _("arrow tail"),
        "broken": _("part of a broken rule"),
        "pointedOut": _("pointed out"),
    }
