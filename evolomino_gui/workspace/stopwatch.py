"""The time spent playing."""

import time

# A running watch is wound several times a second. After a longer gap than this, the computer was
# asleep. Less would drop time on a busy machine, and more would count a short sleep.
_LONGEST_GAP_SECONDS = 5.0


class Stopwatch:
    def __init__(self, seconds: float = 0.0) -> None:
        self._banked = seconds
        self._since: float | None = None

    @property
    def running(self) -> bool:
        return self._since is not None

    @property
    def seconds(self) -> float:
        if self._since is None:
            return self._banked
        gap = time.monotonic() - self._since
        return self._banked if gap > _LONGEST_GAP_SECONDS else self._banked + gap

    def set_running(self, running: bool) -> None:
        """This also winds it, so call it often while the watch runs."""
        self._banked = self.seconds
        self._since = time.monotonic() if running else None


def clock_text(seconds: float) -> str:
    minutes, second = divmod(int(seconds), 60)
    hour, minute = divmod(minutes, 60)
    return f"{hour}:{minute:02}:{second:02}" if hour else f"{minute}:{second:02}"
