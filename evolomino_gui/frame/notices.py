"""News and errors, shown in the window rather than in a dialog."""

from collections.abc import Callable

from PySide6.QtCore import QTimer, Signal

from evolomino.language import _
from evolomino_gui.board.speech import announce
from evolomino_gui.frame.widgets import Buttons, Card, Choice, Paragraph, Tone, set_tone

# Passing news stays long enough to be read twice, and then gives its room back.
_BRIEF_MILLISECONDS = 5000
# More lines of warnings would push the other cards out of the panel.
_MOST_WARNINGS = 6


class Notices(Card):
    changed = Signal()

    def __init__(self) -> None:
        self.text = Paragraph()
        self._buttons = Buttons()
        super().__init__("", self.text, self._buttons, close=lambda: self.dismiss())
        self.setAccessibleName(_("Messages"))
        self._timer = QTimer(self, singleShot=True, interval=_BRIEF_MILLISECONDS)
        self._timer.timeout.connect(self.dismiss)
        self._is_about_a_try = False
        self.hide()

    def error(self, text: str) -> None:
        self.alarm(text)
        self._is_about_a_try = True

    def alarm(self, text: str) -> None:
        """An error that holds whatever the user tries next, such as a disk that takes nothing."""
        self.post(_("That did not work"), text, tone=Tone.BAD)

    def working(self, title: str, text: str, cancel: Callable[[], object]) -> None:
        """Like an error, it is outdated by whatever comes of the try."""
        self.post(title, text, Choice(_("Cancel"), cancel))
        self._is_about_a_try = True

    def warning(self, *texts: str) -> None:
        lines = list(texts[:_MOST_WARNINGS])
        if len(texts) > _MOST_WARNINGS:
            lines.append("…")
        self.post(_("Please note"), "\n".join(lines))

    def done(self, title: str, text: str = "") -> None:
        self.mention(title, text, Tone.GOOD)

    def mention(self, title: str, text: str, tone: Tone = Tone.INFO) -> None:
        """News that goes away by itself."""
        self.post(title, text, tone=tone)
        self._timer.start()

    def post(self, title: str, text: str, *choices: Choice, tone: Tone = Tone.INFO) -> None:
        self._timer.stop()
        self._is_about_a_try = False
        self.heading.say(title)
        self.text.say(text)
        self._buttons.offer(choices)
        set_tone(self, tone)
        self.show()
        self.changed.emit()
        announce(self, f"{title}. {text}")

    def dismiss_error(self) -> None:
        """An error is outdated by the next try. A warning is not."""
        if self._is_about_a_try:
            self.dismiss()

    def dismiss(self) -> None:
        self.text.say("")
        self.hide()
        self.changed.emit()
