"""The menu bar, the toolbar and the side panel, from top to bottom.

An activity gives a command its meaning with `Commands.bind`, and fills a card's place with
`SidePanel.add`. A switch is named after its setting.
"""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtGui import QKeySequence

from evolomino.language import _
from evolomino_gui.workspace.workspace import View

Key = QKeySequence.StandardKey
Keys = str | Key


class Command:
    def __init__(self, name: str, text: str, *keys: Keys, icon: str = "") -> None:
        self.name = name
        self.text = text
        self.keys = keys
        self.icon = icon


LINE = None
MenuItems = Sequence[Command | None]


def menus() -> dict[str, MenuItems]:
    return {
        _("&File"): [
            Command("new", _("&New Puzzle…"), Key.New, icon="new"),
            Command("random", _("New Ran&dom Puzzle…"), "Ctrl+G", icon="random"),
            Command("new_pack", _("New Pac&k"), "Ctrl+Shift+N", icon="pack"),
            Command("duplicate", _("D&uplicate"), "Ctrl+D"),
            LINE,
            Command("open", _("&Open…"), Key.Open, icon="open"),
            Command("recent", _("Open &Recent")),
            LINE,
            Command("save", _("&Save"), Key.Save, icon="save"),
            Command("save_as", _("Save &As…"), "Ctrl+Shift+S"),
            LINE,
            Command("share", _("S&hare…"), "Ctrl+E", icon="share"),
            Command("print", _("&Print…"), Key.Print),
            LINE,
            Command("close_tab", _("&Close Tab"), "Ctrl+W"),
            Command("reopen_tab", _("Reopen Closed &Tab"), "Ctrl+Shift+T"),
            Command("quit", _("&Quit"), "Ctrl+Q"),
        ],
        _("&Edit"): [
            Command("undo", _("&Undo"), Key.Undo, icon="undo"),
            Command("redo", _("&Redo"), Key.Redo, "Ctrl+Y", icon="redo"),
            LINE,
            Command("cut", _("Cu&t"), Key.Cut),
            Command("copy", _("&Copy"), Key.Copy),
            Command("paste", _("&Paste"), Key.Paste),
            Command("delete", _("&Delete")),
            Command("select_all", _("Select &All"), Key.SelectAll),
            LINE,
            Command("copy_link", _("Copy &Link"), "Ctrl+L", icon="link"),
            Command("copy_image", _("Copy &Image"), "Ctrl+Shift+C"),
            LINE,
            Command("one_button", _("&One-Button Input")),
            Command("preferences", _("Pre&ferences…"), "Ctrl+,"),
        ],
        _("&Board"): [
            Command("tool_auto", _("Automatic"), "1", icon="auto"),
            Command("tool_arrow", _("Arrow"), "2", icon="arrow"),
            Command("tool_shade", _("Shade"), "3", icon="shade"),
            Command("tool_given", _("Given"), "4", icon="given"),
            Command("tool_erase", _("Erase"), "5", icon="erase"),
            Command("tool_select", _("Select"), "6", icon="select"),
            Command("tool_solution", _("Solution"), "7", icon="solution"),
            Command("tool_lock", _("Lock"), "8", icon="lock"),
            LINE,
            Command("resize", _("&Resize…"), "Ctrl+R", icon="resize"),
            Command("insert_rows", _("Insert Row &Above"), "Alt+Shift+Down"),
            Command("insert_columns", _("Insert Column &Before"), "Alt+Shift+Right"),
            Command("delete_rows", _("Delete Ro&w"), "Alt+Shift+Up"),
            Command("delete_columns", _("Delete Colum&n"), "Alt+Shift+Left"),
            LINE,
            Command("turn_left", _("Turn &Left"), "Ctrl+[", icon="turn_left"),
            Command("turn_right", _("Turn Ri&ght"), "Ctrl+]", icon="turn_right"),
            Command(
                "mirror_left_right", _("&Mirror Left to Right"), "Ctrl+M", icon="mirror_left_right"
            ),
            Command(
                "mirror_top_bottom",
                _("Mirror &Top to Bottom"),
                "Ctrl+Shift+M",
                icon="mirror_top_bottom",
            ),
            LINE,
            Command("reverse_arrow", _("Re&verse Arrow at Cursor"), "R"),
            Command("adopt_marks", _("&Use Marks from Play")),
            Command("clear_solution", _("Clear My &Solution")),
            Command("clear_board", _("&Clear Board")),
            LINE,
            Command("next_doubt", _("Next Cell to Check"), "N"),
            Command("confirm_cell", _("Confirm Cell"), "Return", "Enter"),
            Command("set_corners", _("Set the Picture's Corners…")),
            Command("remove_picture", _("Remove Picture")),
        ],
        _("&Play"): [
            Command("pen_mark", _("Squares and Dots"), "1", icon="solution"),
            Command("pen_border", _("Border Notes"), "2", icon="border"),
            Command("pen_colour", _("Colour Notes"), "3", icon="colour"),
            Command("lift", _("&Lift a Block"), "G", icon="lift"),
            LINE,
            Command("check", _("&Check"), "C", icon="check"),
            Command("live_check", _("Check as I &Go")),
            LINE,
            Command("hint", _("&Hint"), "H", icon="hint"),
            Command("review", _("Am I &Right So Far?"), "Shift+C", icon="review"),
            LINE,
            Command("begin_trial", _("Begin &Trial"), "T", icon="trial"),
            Command("accept_trials", _("&Accept Trial"), "Shift+A"),
            Command("reject_trial", _("Re&ject Trial"), "Shift+R"),
            LINE,
            Command("pause", _("&Pause"), "F4", icon="pause"),
            Command("show_timer", _("Show Ti&mer")),
            LINE,
            Command("play_selected", _("Play Selected")),
            Command("previous_puzzle", _("Previous Pu&zzle"), "Ctrl+PgUp", icon="previous"),
            Command("next_puzzle", _("&Next Puzzle"), "Ctrl+PgDown", icon="next"),
            Command("another", _("An&other Like This")),
            Command("go_on", _("Continue After Solving"), "Return", "Enter"),
            LINE,
            Command("restart", _("Re&start")),
            Command("reveal", _("Re&veal Solution")),
        ],
        _("&Analyse"): [
            Command("solve", _("&Solve"), "F5", icon="solve"),
            Command("verify", _("&Verify"), "F6", icon="verify"),
            Command("browse", _("&Browse Solutions"), "F7"),
            LINE,
            Command("conflict", _("&Why Is There No Solution?")),
            Command("path", _("Solving &Path"), "Shift+F9"),
            LINE,
            Command("live_analysis", _("&Live Analysis"), "Ctrl+Shift+L"),
            Command("show_forced", _("Show &Forced Cells"), "Ctrl+Shift+F"),
        ],
        _("&Offers"): [
            Command("finish", _("Finish My &Draft"), "Shift+F8"),
            Command("refill", _("&Refill Selection"), "Ctrl+F8"),
            Command("make_unique", _("Make It &Unique"), "F8"),
            Command("spare", _("Remove Spare &Clues"), "F9"),
            LINE,
            Command("easier", _("Make It &Easier")),
            Command("harder", _("Make It &Harder")),
            Command("reach_grade", _("Make It the Chosen &Grade")),
            LINE,
            Command("previous_offer", _("&Previous Offer"), "["),
            Command("next_offer", _("&Next Offer"), "]"),
            Command("open_offer", _("Open Offer in New &Tab")),
            Command("apply_offer", _("&Apply Offer"), "Shift+Return"),
            LINE,
            Command("show_offers", _("&Show Offers")),
        ],
        _("Pac&k"): [
            Command("add_to_pack", _("Add &This Puzzle to a Pack"), "Ctrl+Shift+P"),
            LINE,
            Command("add_blank", _("Add &Blank…")),
            Command("add_files", _("Add &Files…")),
            Command("add_tabs", _("Add &Open Tabs…")),
            Command("add_links", _("Add &Links…")),
            Command("add_random", _("Add Ran&dom…")),
            LINE,
            Command("edit_card", _("Edit &Puzzle")),
            Command("open_copy", _("Open a &Copy in a New Tab")),
            Command("rename_card", _("&Rename…"), "Ctrl+Return"),
            Command("move_earlier", _("Move Earlier"), "Ctrl+Left"),
            Command("move_later", _("Move Later"), "Ctrl+Right"),
            LINE,
            Command("edit_pack", _("&Edit This Pack")),
            Command("forget_pack", _("Remove from Library")),
        ],
        _("&View"): [
            Command("play", _("&Play"), "F2", icon="play"),
            Command("edit", _("&Edit"), "Shift+F2", icon="edit"),
            Command("library", _("&Library"), "F3", icon="library"),
            Command("cards", _("Back to the Pac&k"), "Shift+F3", icon="pack"),
            LINE,
            Command("next_tab", _("&Next Tab"), "Ctrl+Tab"),
            Command("previous_tab", _("Pre&vious Tab"), "Ctrl+Shift+Tab", "Ctrl+Shift+Backtab"),
            LINE,
            Command("zoom_in", _("Zoom &In"), Key.ZoomIn, "Ctrl+=", icon="zoom_in"),
            Command("zoom_out", _("Zoom &Out"), Key.ZoomOut, icon="zoom_out"),
            Command("fit", _("&Fit to Window"), "Ctrl+0", icon="fit"),
            LINE,
            Command("dismiss", _("&Close Answer"), "Esc"),
            LINE,
            Command("show_panel", _("Si&de Panel"), "F10", icon="panel"),
            Command("classic_tiles", _("Classic &Tiles")),
            Command("show_numbers", _("&Row and Column Numbers")),
            Command("show_sizes", _("Block &Sizes")),
            Command("mark_added", _("Mark the &Added Square")),
        ],
        _("&Help"): [
            Command("show_rules", _("&Rules"), "F1", icon="rules"),
            Command("tutorial", _("&Tutorial")),
            Command("techniques", _("Solving T&echniques")),
            LINE,
            Command("shortcuts", _("&Keyboard Shortcuts"), "Ctrl+/"),
            Command("about", _("&About Evolomino")),
        ],
    }


class Group(NamedTuple):
    """Toolbar buttons that stand together, and show in the same views."""

    views: View
    names: str
    labelled: bool = False


TOOLBAR = (
    Group(View.ANY, "new random new_pack open save share"),
    Group(View.ANY, "undo redo"),
    Group(View.ANY, "play edit", labelled=True),
    Group(
        View.EDIT | View.OFFER,
        "tool_auto tool_arrow tool_shade tool_given tool_erase tool_select tool_solution tool_lock",
    ),
    Group(View.EDIT | View.OFFER, "resize turn_right mirror_left_right mirror_top_bottom"),
    # Beside Hint, Solve would be one slip from a spoiler.
    Group(View.EDIT | View.OFFER, "solve verify", labelled=True),
    Group(View.PLAY, "pen_mark pen_border pen_colour lift"),
    Group(View.PLAY, "check hint review begin_trial", labelled=True),
    Group(View.PLAY, "pause"),
    Group(View.ANY, "show_rules show_panel"),
)

CARD_MENU = (
    "edit_card open_copy | cut copy paste duplicate delete | rename_card move_earlier move_later"
)

CARDS = {
    "packs": View.LIBRARY,
    "pack_cover": View.PACK_EDIT,
    "pack_adding": View.PACK_EDIT,
    "pack_sharing": View.PACK_EDIT,
    "pack_about": View.PACK_PLAY,
    "offer": View.BOARD,
    "design": View.EDIT,
    "tracing": View.EDIT,
    "answer": View.BOARD,
    "finish": View.PLAY,
    "lesson": View.PLAY,
    "lifted": View.BOARD,
    "analysis": View.EDIT,
    "broken_rule": View.PLAY,
    "trial": View.PLAY,
    "pen": View.PLAY,
    "test_play": View.PLAY,
    "traced": View.PLAY,
    "details": View.EDIT,
    "notes": View.PLAY,
    "rules": View.ANY,
}

DISPLACED_IN_EDIT = {
    "tracing": ("design", "analysis"),
    "answer": ("tracing", "analysis", "details", "rules"),
    "lifted": ("tracing", "analysis", "details", "rules"),
    "rules": ("tracing", "design", "analysis", "details"),
}
"""While one of these shows in Edit, it takes the place of those that it would push down."""

URGENT_CARDS = ("offer", "tracing", "answer", "finish", "lesson", "lifted", "broken_rule")
"""While the panel is folded away, these float over the board."""
