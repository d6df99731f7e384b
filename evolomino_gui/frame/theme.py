"""Light and dark: the widgets' colours, and icons drawn in them."""

from functools import cache
from itertools import product

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication

from evolomino_gui.board.palette import DARK, LIGHT, Palette
from evolomino_resources import ICONS

Role = QPalette.ColorRole

_DISABLED = "#8d939d"
# Faint enough to read as disabled, and still recognisable.
_DISABLED_ICON_OPACITY = 0.3
# In pixels: the toolbar's icons at 100%, 150% and 200%, and the window's own icon.
_ICON_SIDES = (20, 30, 40, 64)
_STYLE = """
QToolBar {{ border: 0; border-bottom: 1px solid {line}; padding: 3px 6px; spacing: 2px; }}
QToolBar QToolButton {{ border: 1px solid transparent; border-radius: 6px; padding: 4px 3px; }}
QToolBar QToolButton:hover {{ background: {c.desk}; border-color: {line}; }}
QToolBar QToolButton:checked {{ background: {c.player_fill}; border-color: {c.player}; }}
QToolBar QToolButton:focus {{ border-color: {c.ink}; }}
#qt_toolbar_ext_button {{ padding: 0; border: 0; qproperty-iconSize: 12px; }}
#floating, #floating > QWidget > QWidget {{ background: transparent; }}
QToolBar::separator {{ background: {line}; width: 1px; margin: 6px; }}
QLineEdit, QPlainTextEdit {{ border: 1px solid {c.grid}; border-radius: 3px; padding: 2px; }}
QLineEdit:focus, QPlainTextEdit:focus {{ border-color: {c.player}; }}
QListView::indicator:unchecked,
QCheckBox::indicator:unchecked {{ border: 1px solid {muted}; border-radius: 2px;
    background: {c.paper}; }}
QSpinBox QLineEdit {{ border: 0; padding: 0; }}
QDialogButtonBox {{ dialogbuttonbox-buttons-have-icons: 0; }}
QSplitter::handle {{ background: {line}; }}
#tabs {{ background: {c.panel}; border-bottom: 1px solid {line}; }}
#tabs QTabBar::tab, #library {{ background: transparent; color: {muted}; border: 0;
    border-radius: 0; border-right: 1px solid {line}; border-top: 2px solid transparent; }}
#tabs QTabBar::tab {{ padding: 0 4px 0 10px; height: 28px; }}
#library {{ padding: 0 8px; min-height: 28px; max-height: 28px; }}
#tabs QTabBar::tab:hover, #library:hover {{ color: {c.ink}; }}
#tabs QTabBar[idle="false"]::tab:selected, #library:checked {{ background: {c.desk}; color: {c.ink};
    border-top-color: {c.player}; }}
#header {{ background: {c.desk}; }}
#header[tone="info"] {{ background: {c.open_wash}; }}
#page {{ border: 3px solid {c.desk}; }}
#page[tone="info"] {{ border: 3px solid {c.related}; }}
#strip {{ background: {c.panel}; border-top: 1px solid {line}; }}
#offers {{ background: {c.panel}; border: 0; }}
#offers::item {{ color: {c.ink}; border: 2px solid transparent; border-radius: 6px; }}
#offers::item:hover {{ border-color: {line}; }}
#offers::item:selected {{ background: {c.open_wash}; border-color: {c.related}; }}
#card {{ background: {c.paper}; border: 1px solid {line}; border-radius: 8px; }}
#card[tone="good"] {{ border: 2px solid {c.success}; }}
#card[tone="bad"] {{ border: 2px solid {c.fault}; }}
#card[tone="info"] {{ border: 2px solid {c.player}; }}
#card QPushButton {{ padding: 5px 10px; }}
#badge {{ border-radius: 11px; padding: 3px 12px; font-weight: bold; color: {c.paper};
          background: {muted}; }}
#badge[tone="good"] {{ background: {c.success}; }}
#badge[tone="bad"] {{ background: {c.fault}; }}
#badge[tone="info"] {{ background: {c.related}; }}
#remark[tone="good"] {{ color: {c.success}; }}
#remark[tone="bad"] {{ color: {c.fault}; }}
#remark[tone="plain"], #muted {{ color: {muted}; }}
#thumbnails {{ background: {c.desk}; border: 0; }}
"""


def colours_for(choice: str) -> Palette:
    if choice == "system":
        # An empty palette gives the system's own back, in place of ours.
        QApplication.setPalette(QPalette())
        is_dark = looks_dark(QApplication.styleHints().colorScheme(), QApplication.palette())
        return DARK if is_dark else LIGHT
    return DARK if choice == "dark" else LIGHT


def looks_dark(scheme: Qt.ColorScheme, system: QPalette) -> bool:
    """A contrast theme on Windows names no scheme, and may be either."""
    if scheme == Qt.ColorScheme.Unknown:
        return system.color(Role.Window).lightness() < system.color(Role.WindowText).lightness()
    return scheme == Qt.ColorScheme.Dark


def style_sheet(colours: Palette) -> str:
    return _STYLE.format(c=colours, line=colours.rule, muted=colours.muted)


def widget_palette(colours: Palette) -> QPalette:
    palette = QPalette(QColor(colours.button), QColor(colours.panel))
    roles = {
        colours.ink: (Role.WindowText, Role.Text, Role.ButtonText, Role.ToolTipText),
        colours.paper: (Role.Base, Role.ToolTipBase, Role.HighlightedText),
        colours.panel: (Role.Window, Role.AlternateBase),
        colours.player: (Role.Highlight, Role.Link, Role.Accent),
        colours.muted: (Role.PlaceholderText,),
    }
    for colour, named in roles.items():
        for role in named:
            palette.setColor(role, QColor(colour))
    for role in roles[colours.ink]:
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(_DISABLED))
    return palette


@cache
def icon(name: str, colour: str) -> QIcon:
    drawing = (ICONS / f"{name}.svg").read_text(encoding="utf-8").replace("currentColor", colour)
    renderer = QSvgRenderer(QByteArray(drawing.encode()))
    result = QIcon()
    for side, mode in product(_ICON_SIDES, (QIcon.Mode.Normal, QIcon.Mode.Disabled)):
        pixmap = QPixmap(side, side)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            painter.setOpacity(1 if mode == QIcon.Mode.Normal else _DISABLED_ICON_OPACITY)
            renderer.render(painter)
        result.addPixmap(pixmap, mode)
    return result


def application_icon() -> QIcon:
    return icon("evolomino", "")
