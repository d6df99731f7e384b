"""The time spent playing."""

import time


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
        return self._banked + (time.monotonic() - self._since)

    def set_running(self, running: bool) -> None:
        self._banked = self.seconds
        self._since = time.monotonic() if running else None


def clock_text(seconds: float) -> str:
    minutes, second = divmod(int(seconds), 60)
    hour, minute = divmod(minutes, 60)
    return f"{hour}:{minute:02}:{second:02}" if hour else f"{minute}:{second:02}"
