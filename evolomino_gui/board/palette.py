"""The board's colours. Marks keep a contrast of 3:1 with the paper, and text 4.5:1."""

from dataclasses import dataclass, replace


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
    focus_wash: str
    open_wash: str
    related: str
    ring: str
    success: str
    cursor: str
    arrow_washes: tuple[str, ...]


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
    focus_wash="#ffeaa0",
    open_wash="#eadffa",
    related="#7a35c9",
    ring="#c2410c",
    success="#1a7f37",
    cursor="#1660c8",
    arrow_washes=("#e6e8ec", "#dff3dc", "#e0e9ff", "#fdf0cf", "#f1e1fb", "#d7f3f3", "#ececd0"),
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
    shaded="#8b919c",
    given_fill="#656b77",
    player="#7db5ff",
    player_fill="#2a5490",
    trial="#f5b04c",
    solver="#4fd6bd",
    fault="#ff8585",
    fault_wash="#54282c",
    focus_wash="#5c4e14",
    open_wash="#41345e",
    related="#cfa6ff",
    ring="#ff9a5c",
    success="#5fd37f",
    cursor="#7db5ff",
    arrow_washes=("#3b3f47", "#27432c", "#2a3558", "#4a3f1f", "#412c52", "#1f4446", "#3d3f2c"),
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
