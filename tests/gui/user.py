"""Drives a window with real mouse and key events, and reads what it shows."""

from contextlib import contextmanager

from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import (
    QContextMenuEvent,
    QDragEnterEvent,
    QDropEvent,
    QKeySequence,
    QTextDocumentFragment,
)
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QComboBox,
    QFileDialog,
    QLabel,
    QLineEdit,
    QListView,
    QListWidget,
    QMenu,
    QWidget,
)

from evolomino import Entry, Pack, write
from evolomino_gui.frame.commands import plain_title
from evolomino_gui.frame.macos import own_key

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton
PLAIN, SHIFT = Qt.KeyboardModifier.NoModifier, Qt.KeyboardModifier.ShiftModifier
CTRL = Qt.KeyboardModifier.ControlModifier
COPY, MOVE = Qt.DropAction.CopyAction, Qt.DropAction.MoveAction
PATIENCE = 30_000


class User:
    def __init__(self, window, qtbot):
        self.window, self.workspace, self.qtbot = window, window.workspace, qtbot
        self.sheet, self.board = window.workspace.sheet, window.board
        self.cards = window.pack_page.cards

    @property
    def document(self):
        return self.workspace.current

    @property
    def puzzle(self):
        return self.sheet.puzzle

    @property
    def marks(self):
        return self.sheet.marks

    @property
    def drawn(self):
        """The squares and dots that are on screen."""
        return self.board.scene.marks

    @property
    def faults(self):
        return frozenset().union(*(overlay.faults for overlay in self.board.scene.overlays))

    @property
    def tabs(self):
        bar = self.window.tabs.bar
        return [bar.tabText(place) for place in range(bar.count())]

    @property
    def titles(self):
        """Those on the cards of the pack."""
        return [entry.title for entry in self.document.content.entries]

    @property
    def overlay(self):
        return self.board.scene.overlays[-1]

    def focus(self):
        self.window.activateWindow()
        self.wait(self.window.isActiveWindow)

    def wait(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE)

    def settle(self):
        self.wait(lambda: not self.window.jobs.busy)

    def text(self):
        labels = self.window.findChildren(QLabel)
        return "\n".join(_plain_text(label) for label in labels if label.isVisible())

    def sees(self, words):
        self.wait(lambda: words in self.text())

    def field(self, name):
        return next(filter(QWidget.isVisible, self.window.findChildren(QLineEdit, name)))

    def combo(self, name):
        fields = self.window.findChildren(QComboBox)
        return next(each for each in fields if each.isVisible() and each.accessibleName() == name)

    def choose(self, name, text):
        field = self.combo(name)
        QTest.mouseClick(field, LEFT)
        options = field.view()
        QTest.keyClick(options, Qt.Key.Key_Home)
        for _row in range(field.findText(text)):
            QTest.keyClick(options, Qt.Key.Key_Down)
        QTest.keyClick(options, Qt.Key.Key_Return)

    def point(self, cell):
        return self.board.cell_rect(cell).center()

    def drag(self, *cells, button=LEFT, modifier=PLAIN, release=True):
        viewport = self.board.viewport()
        QTest.mousePress(viewport, button, modifier, self.point(cells[0]))
        for cell in cells[1:]:
            QTest.mouseMove(viewport, self.point(cell))
        if release:
            QTest.mouseRelease(viewport, button, modifier, self.point(cells[-1]))

    def click(self, *cells, **how):
        for cell in cells:
            self.drag(cell, **how)

    def keys(self, *sequences):
        for sequence in sequences:
            self.focus()
            keys = QKeySequence(own_key(sequence))
            QTest.keySequence(QApplication.focusWidget() or self.window, keys)

    def press(self, text, within=None):
        def buttons():
            found = (within or self.window).findChildren(QAbstractButton)
            return [each for each in found if each.isVisible() and plain_title(each.text()) == text]

        self.wait(buttons)
        button = buttons()[0]
        QTest.mouseClick(button, LEFT, pos=QPoint(8, button.height() // 2))

    def menu(self, name):
        action = self.window.commands[name]
        assert action.isEnabled(), name
        menu = next(each for each in action.associatedObjects() if isinstance(each, QMenu))
        menu.popup(self.window.pos())
        QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center())

    def context_menu(self, widget, point, text):
        event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, widget.mapToGlobal(point))
        QApplication.sendEvent(widget, event)
        menu = QApplication.activePopupWidget()
        (action,) = (each for each in menu.actions() if plain_title(each.text()) == text)
        QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center())

    def click_tab(self, place, button=LEFT):
        bar = self.window.tabs.bar
        QTest.mouseClick(bar, button, pos=bar.tabRect(place).topLeft() + QPoint(12, 12))

    @property
    def tiles(self):
        """The captions in the strip of offers."""
        row = self.window.offers.row
        return [row.item(place).text() for place in range(row.count())] if row.isVisible() else []

    def click_tile(self, place):
        row = self.window.offers.row
        self.wait(lambda: len(self.tiles) > place)
        row.scrollToItem(row.item(place))
        QTest.mouseClick(row.viewport(), LEFT, pos=row.visualItemRect(row.item(place)).center())

    def card(self, row):
        return self.cards.visualRect(self.cards.model().index(row))

    def click_card(self, row, modifier=PLAIN):
        QTest.mouseClick(self.cards.viewport(), LEFT, modifier, self.card(row).center())

    def double_click_card(self, row):
        self.click_card(row)
        QTest.mouseDClick(self.cards.viewport(), LEFT, pos=self.card(row).center())
        QTest.mouseRelease(self.cards.viewport(), LEFT, pos=self.card(row).center())

    def new(self, width, height):
        with self.answering({"Width": width, "Height": height}):
            self.keys("Ctrl+N")

    def new_pack(self, **puzzles):
        self.keys("Ctrl+Shift+N")
        self.paste(write(Pack(Entry(each, title) for title, each in puzzles.items()), "evopack"))

    def sharing(self, purpose, button, **values):
        """An answer to the Share dialog. A value's name is its label, with `_` for a space."""

        def answer(dialog):
            purposes = dialog.findChild(QListWidget)
            (item,) = purposes.findItems(purpose, Qt.MatchFlag.MatchContains)
            QTest.mouseClick(purposes.viewport(), LEFT, pos=purposes.visualItemRect(item).center())
            self._fill(dialog, {name.replace("_", " "): value for name, value in values.items()})
            button(dialog) if callable(button) else self.press(button, dialog)

        return answer

    def choose_pack(self, name):
        packs = self.window.findChild(QListWidget)
        self.wait(lambda: packs.findItems(name, Qt.MatchFlag.MatchStartsWith))
        (item,) = packs.findItems(name, Qt.MatchFlag.MatchStartsWith)
        QTest.mouseClick(packs.viewport(), LEFT, pos=packs.visualItemRect(item).center())

    def paste(self, text):
        QApplication.clipboard().setText(text)
        self.keys("Ctrl+V")
        self.settle()

    def open(self, puzzle, *keys, **details):
        self.paste(write(Entry(puzzle, **details), "evolomino"))
        assert self.puzzle == puzzle
        self.keys(*keys)

    def drop(self, *, text="", urls=(), image=None, on=None, modifier=PLAIN, actions=COPY | MOVE):
        """What the sender is told became of its data."""
        data, target = QMimeData(), self.window.windowHandle()
        data.setText(text)
        data.setUrls(list(urls))
        if image:
            data.setImageData(image)
        point = on.mapTo(self.window, on.rect().center()) if on else QPoint(99, 199)
        try:
            entering = QDragEnterEvent(QPointF(point), actions, data, LEFT, modifier)
        except TypeError:  # An older PySide6 takes only whole pixels.
            entering = QDragEnterEvent(point, actions, data, LEFT, modifier)
        events = [entering, QDropEvent(QPointF(point), actions, data, LEFT, modifier)]
        for event in events:
            QApplication.sendEvent(target, event)
        self.settle()
        return events[-1].dropAction() if events[-1].isAccepted() else None

    @contextmanager
    def answering(self, *answers):
        """Answer each dialog in turn: a button's text, a path, a form's values, or a function."""
        waiting = list(answers)

        def answer():
            dialog = QApplication.activeModalWidget()
            if dialog and waiting and not dialog.property("answered") and _is_a_question(dialog):
                dialog.setProperty("answered", True)
                try:
                    self._answer(dialog, waiting.pop(0))
                except BaseException:
                    dialog.reject()
                    raise

        timer = QTimer(interval=5)
        timer.timeout.connect(answer)
        timer.start()
        try:
            yield
            self.wait(lambda: not waiting)
        finally:
            timer.stop()
        self.settle()

    def _answer(self, dialog, answer):
        if isinstance(answer, str):
            self.press(answer, dialog)
        elif isinstance(dialog, QFileDialog) and not callable(answer):
            field = dialog.findChild(QLineEdit, "fileNameEdit")
            dialog.findChild(QListView, "listView").clearSelection()
            field.setText(str(answer))
            QTest.keyClick(field, Qt.Key.Key_Return)
        elif callable(answer):
            answer(dialog)
        else:
            self._fill(dialog, answer)
            self.press("OK", dialog)

    def _fill(self, dialog, values):
        fields = {each.accessibleName(): each for each in dialog.findChildren(QWidget)}
        for name, value in values.items():
            if value is True:
                self.press(name, dialog)
            elif isinstance(fields[name], QComboBox):
                fields[name].setCurrentText(value)
            else:
                fields[name].selectAll()
                QTest.keyClicks(fields[name], str(value))

    def kill(self):
        """Leave things as a dying process would, once its autosave has had its moment."""
        if not self.window.jobs.closed:
            self.window.recovery.save()
            self.workspace.store.flush()
            self.window.jobs.shut_down()
            self.window.recovery.slot.release()
            self.window.close()


def _plain_text(label):
    if label.textFormat() != Qt.TextFormat.RichText:
        return label.text()
    return QTextDocumentFragment.fromHtml(label.text().replace("&nbsp;", "")).toPlainText()


def _is_a_question(dialog):
    return not any(each.accessibleName() == "Progress" for each in dialog.findChildren(QWidget))
