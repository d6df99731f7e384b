"""The child process that runs the paper's model: a request in; its size and each answer out."""

import json
import os
import sys
import time
from itertools import islice
from threading import Thread

from evolomino.errors import LibraryError
from evolomino.puzzle import Puzzle
from evolomino.search.or_tools_loading import loading_or_tools
from evolomino.search.paper.model import PaperModel
from evolomino.search.paper.program import new_program
from evolomino.search.results import Backend


def main() -> None:
    # The back ends print to standard output as they please, so answers go out on a copy of it.
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "w", buffering=1)
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    request = json.loads(sys.stdin.readline())
    puzzle = Puzzle(
        rows=request["rows"],
        columns=request["columns"],
        arrows=tuple(tuple(map(tuple, arrow)) for arrow in request["arrows"]),
        shaded=frozenset(map(tuple, request["shaded"])),
        givens=frozenset(map(tuple, request["givens"])),
    )
    backend = Backend(request["backend"])
    # Importing OR-Tools is no part of the time.
    try:
        with loading_or_tools():
            new_program(backend)
    except LibraryError as error:
        print(json.dumps({"error": str(error)}), file=answers)
        return
    # On Windows, a thread that waits on standard input would hang the loading of any DLL.
    Thread(target=_end_with_parent, daemon=True).start()
    started = time.perf_counter()
    model = PaperModel(puzzle, backend)

    def answer(squares: object) -> None:
        seconds = time.perf_counter() - started
        print(json.dumps({"squares": squares, "seconds": seconds}), file=answers)

    print(json.dumps({"size": model.program.size}), file=answers)
    for solution in islice(model.solutions(), request["wanted"]):
        answer(sorted(solution))
    answer(None)


def _end_with_parent() -> None:
    os.read(sys.stdin.fileno(), 1)
    os._exit(1)


if __name__ == "__main__":
    main()
