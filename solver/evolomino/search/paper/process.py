"""Runs the paper's model in a child process, as some back ends can be stopped in no other way."""

import json
import subprocess
import sys
from collections.abc import Iterator
from contextlib import suppress
from queue import Empty, SimpleQueue
from threading import Thread
from typing import Self

import psutil

from evolomino.budget import Budget, Reason, StoppedError
from evolomino.errors import LibraryError
from evolomino.puzzle import Cells, Puzzle
from evolomino.rules import is_solved
from evolomino.search.results import Backend

WORKER = "evolomino.search.paper.worker"
MEMORY_LIMIT = 3 * 1024**3
"""The bytes at which the child is ended. More would solve larger boards, or start swapping."""

# Shorter notices Cancel and a peak of memory sooner, and takes more time from the child.
_POLL_SECONDS = 0.02


class PaperProcess:
    def __init__(self, puzzle: Puzzle, backend: Backend, wanted: int, budget: Budget) -> None:
        self.seconds = 0.0
        """From the puzzle to the latest answer, without the time to start the process."""
        self.size = (0, 0)
        """The numbers of variables and constraints."""
        self.peak_memory = 0
        self._puzzle, self._budget = puzzle, budget
        self._request = {
            "rows": puzzle.rows,
            "columns": puzzle.columns,
            "arrows": puzzle.arrows,
            "shaded": sorted(puzzle.shaded),
            "givens": sorted(puzzle.givens),
            "backend": backend,
            "wanted": wanted,
        }
        self._lines: SimpleQueue[str] = SimpleQueue()

    def __enter__(self) -> Self:
        self._child = subprocess.Popen(
            [sys.executable, "-P", "-m", WORKER],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            text=True,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        Thread(target=self._converse, name="paper-model", daemon=True).start()
        return self

    def __exit__(self, *_exception: object) -> None:
        # On Windows a virtual environment's python.exe is only the parent of the real one.
        with suppress(psutil.Error):
            for process in psutil.Process(self._child.pid).children():
                process.kill()
        self._child.kill()

    def solutions(self) -> Iterator[Cells]:
        first = json.loads(self._next_line())
        if "error" in first:
            raise LibraryError(first["error"])
        self.size = tuple(first["size"])
        while True:
            answer = json.loads(self._next_line())
            self.seconds = answer["seconds"]
            if answer["squares"] is None:
                return
            squares = frozenset(map(tuple, answer["squares"]))
            if not is_solved(self._puzzle, squares):
                # A floating-point back end may round its way to nonsense.
                raise StoppedError(Reason.FAILED)
            yield squares

    def _converse(self) -> None:
        with suppress(OSError), self._child as child:
            assert child.stdin and child.stdout
            print(json.dumps(self._request), file=child.stdin, flush=True)
            for line in child.stdout:
                self._lines.put(line)
        self._lines.put("")

    def _next_line(self) -> str:
        while True:
            self._budget.check()
            self._check_memory()
            with suppress(Empty):
                line = self._lines.get(timeout=_POLL_SECONDS)
                if not line.endswith("\n"):
                    raise StoppedError(Reason.FAILED)
                return line

    def _check_memory(self) -> None:
        with suppress(psutil.Error):
            child = psutil.Process(self._child.pid)
            family = [child, *child.children()] if sys.platform == "win32" else [child]
            self.peak_memory = max(self.peak_memory, *(each.memory_info().rss for each in family))
        if self.peak_memory > MEMORY_LIMIT:
            raise StoppedError(Reason.MEMORY)
