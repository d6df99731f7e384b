"""The board's colours. Marks keep a contrast of 3:1 with the paper, and text 4.5:1."""

import colorsys
from dataclasses import dataclass, replace
from typing import NamedTuple

# Orange, purple, blue and pink. Green is left to the marks that a hint leads to.
_TINTS_OF_LETTERS = (1, 3, 0, 6)


class Tint(NamedTuple):
    edge: str
    fill: str
    given: str


@dataclass(frozen=True)
class Palette:
    desk: str
    panel: str
    button: str
    rule: str
    muted: str
    paper: str
    ink: str
    grid: str
    shaded: str
    given_fill: str
    player: str
    player_fill: str
    trial: str
    solver: str
    fault: str
    fault_wash: str
    focus: str
    focus_wash: str
    open_wash: str
    related: str
    mistake: str
    success: str
    selection: str
    notes: tuple[str, ...]
    stray: Tint
    """For a block that is on no arrow, or on several."""
    blocks: tuple[Tint, ...]
    joined: bool = False
    """Whether a block is drawn as one shape in its arrow's colour, and not as classic tiles."""
    shading_lines: str = ""
    """The colour that hatches shaded cells, where their fill alone would not show."""

    def of_letter(self, letter: str) -> Tint:
        """For the thing that a hint calls A, B and so on."""
        return self.blocks[_TINTS_OF_LETTERS[(ord(letter) - ord("A")) % len(_TINTS_OF_LETTERS)]]


LIGHT = Palette(
    desk="#eceef1",
    panel="#f7f8fa",
    button="#f3f4f6",
    rule="#d5d9df",
    muted="#565d68",
    paper="#ffffff",
    ink="#16181d",
    grid="#a9aeb6",
    shaded="#40444c",
    given_fill="#b4b9c1",
    player="#1660c8",
    player_fill="#aecdf8",
    trial="#a85a00",
    solver="#0b7d6c",
    fault="#c81e2b",
    fault_wash="#fde1e1",
    focus="#d48200",
    focus_wash="#ffeaa0",
    open_wash="#eadffa",
    related="#7a35c9",
    mistake="#b0009a",
    success="#1a7f37",
    selection="#1660c8",
    notes=("#d1495b", "#2e8b3d", "#2f6fde", "#b07d00"),
    stray=Tint("#5d6470", "#e3e5e9", "#a3a9b3"),
    blocks=(
        Tint("#1d5fbf", "#c9defb", "#7aa9ea"),
        Tint("#b45309", "#fddcb8", "#eda35a"),
        Tint("#2b7a2f", "#cfeac6", "#7fbf78"),
        Tint("#7440b8", "#e3d4f7", "#b395e0"),
        Tint("#7d6f00", "#f3edab", "#cbbd4a"),
        Tint("#0e7490", "#c2eaf2", "#62bccf"),
        Tint("#ad3a78", "#f9d5e7", "#e391bb"),
    ),
)

DARK = Palette(
    desk="#16181c",
    panel="#1d2025",
    button="#383d47",
    rule="#3a3f48",
    muted="#a9b0bb",
    paper="#24272e",
    ink="#eef0f4",
    grid="#585e69",
    # Anything lighter than the paper would look like a square that was drawn.
    shaded="#050607",
    shading_lines="#6d7480",
    given_fill="#656b77",
    player="#7db5ff",
    player_fill="#2a5490",
    trial="#f5b04c",
    solver="#4fd6bd",
    fault="#ff8585",
    fault_wash="#54282c",
    focus="#ffd21f",
    focus_wash="#5c4e14",
    open_wash="#41345e",
    related="#cfa6ff",
    mistake="#ff8df0",
    success="#5fd37f",
    selection="#7db5ff",
    notes=("#ff8b9a", "#6fd67f", "#7db0ff", "#f0c04a"),
    stray=Tint("#aab1bc", "#3d424c", "#6f7683"),
    blocks=(
        Tint("#7db5ff", "#26426b", "#4479c4"),
        Tint("#f5a95c", "#5a3a1b", "#ad6a26"),
        Tint("#7fd083", "#28502d", "#458a4b"),
        Tint("#c3a0fa", "#45336b", "#8162bf"),
        Tint("#dccf62", "#4f4a1c", "#8a7f28"),
        Tint("#66cfe6", "#1c4a56", "#2f859b"),
        Tint("#f59ac8", "#5e2b46", "#ad5584"),
    ),
)

PRINT = replace(
    LIGHT,
    ink="#000000",
    grid="#808080",
    shaded="#303030",
    given_fill="#a0a0a0",
    player="#000000",
    player_fill="#dcdcdc",
)
SPARING = replace(
    PRINT, shaded="#e8e8e8", given_fill="#ffffff", player_fill="#f2f2f2", shading_lines=PRINT.grid
)

# From blue to orange by way of magenta, which stay apart for most colour-blind eyes.
_EARLY_HUE = 200 / 360
_LATE_HUE = 398 / 360
# Stronger or darker colours tell moments apart better, and drown the clues on top of them.
_TIME_SATURATION = 0.72
_TIME_BRIGHTNESS = 0.92


def time_colour(share: float) -> str:
    """For the moment of a solving path, from 0 at its start to 1 at its end."""
    hue = (_EARLY_HUE + share * (_LATE_HUE - _EARLY_HUE)) % 1
    parts = colorsys.hsv_to_rgb(hue, _TIME_SATURATION, _TIME_BRIGHTNESS)
    return "#" + "".join(f"{round(255 * part):02x}" for part in parts)
