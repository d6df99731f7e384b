"""Drives a window with real mouse and key events, and reads what it shows."""

from contextlib import contextmanager

from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QComboBox,
    QFileDialog,
    QLabel,
    QLineEdit,
    QListWidget,
    QMenu,
    QWidget,
)

from evolomino import Entry, write
from evolomino_gui.frame.commands import plain_title

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton
PLAIN, SHIFT = Qt.KeyboardModifier.NoModifier, Qt.KeyboardModifier.ShiftModifier
PATIENCE = 30_000


class User:
    def __init__(self, window, qtbot):
        self.window, self.shell, self.qtbot = window, window.shell, qtbot
        self.document, self.board = window.shell.document, window.shell.board

    @property
    def puzzle(self):
        return self.document.puzzle

    @property
    def marks(self):
        return self.document.marks

    @property
    def overlay(self):
        return self.board.scene.overlays[-1]

    def focus(self):
        self.window.activateWindow()
        self.wait(self.window.isActiveWindow)

    def wait(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE)

    def settle(self):
        self.wait(lambda: not self.shell.jobs.busy)

    def text(self):
        labels = self.window.findChildren(QLabel)
        return "\n".join(label.text() for label in labels if label.isVisible())

    def sees(self, words):
        self.wait(lambda: words in self.text())

    def field(self, name):
        return next(filter(QWidget.isVisible, self.window.findChildren(QLineEdit, name)))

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
            QTest.keySequence(QApplication.focusWidget() or self.window, QKeySequence(sequence))

    def press(self, text, within=None):
        def buttons():
            found = (within or self.window).findChildren(QAbstractButton)
            return [each for each in found if each.isVisible() and plain_title(each.text()) == text]

        self.wait(buttons)
        button = buttons()[0]
        QTest.mouseClick(button, LEFT, pos=QPoint(8, button.height() // 2))

    def menu(self, name):
        action = self.shell.commands[name]
        assert action.isEnabled(), name
        (menu,) = (each for each in action.associatedObjects() if isinstance(each, QMenu))
        menu.popup(self.window.pos())
        QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center())

    def choose_pack(self, name):
        packs = self.window.findChild(QListWidget)
        self.wait(lambda: packs.findItems(name, Qt.MatchFlag.MatchExactly))
        (item,) = packs.findItems(name, Qt.MatchFlag.MatchExactly)
        QTest.mouseClick(packs.viewport(), LEFT, pos=packs.visualItemRect(item).center())

    def paste(self, text):
        QApplication.clipboard().setText(text)
        self.keys("Ctrl+V")
        self.settle()

    def open(self, puzzle, *keys, **details):
        self.paste(write(Entry(puzzle, **details), "evolomino"))
        assert self.puzzle == puzzle
        self.keys(*keys)

    def drop(self, *, text="", urls=()):
        data = QMimeData()
        data.setText(text)
        data.setUrls(list(urls))
        how = Qt.DropAction.CopyAction, data, LEFT, PLAIN
        QApplication.sendEvent(self.window, QDragEnterEvent(QPointF(99, 99), *how))
        QApplication.sendEvent(self.window, QDropEvent(QPointF(99, 99), *how))
        self.settle()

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
        elif isinstance(dialog, QFileDialog):
            field = dialog.findChild(QLineEdit, "fileNameEdit")
            field.setText(str(answer))
            QTest.keyClick(field, Qt.Key.Key_Return)
        elif callable(answer):
            answer(dialog)
        else:
            fields = {each.accessibleName(): each for each in dialog.findChildren(QWidget)}
            for name, value in answer.items():
                if isinstance(fields[name], QComboBox):
                    fields[name].setCurrentText(value)
                else:
                    fields[name].selectAll()
                    QTest.keyClicks(fields[name], str(value))
            self.press("OK", dialog)

    def kill(self):
        """Leave things as a dying process would, once its autosave has had its moment."""
        if not self.shell.jobs.closed:
            self.window.recovery.save()
            self.shell.store.flush()
            self.shell.jobs.shut_down()
            self.window.recovery.slot.release()
            self.window.close()


def _is_a_question(dialog):
    return not any(each.accessibleName() == "Progress" for each in dialog.findChildren(QWidget))
