"""The `evolomino` command. Each file uses only those above it.

output       what the commands print and write, and the status that they end with
inputs       from the arguments to puzzles and seeds
questions    solve, verify, count, analyze and check, and the loop over the puzzles
reasoning    explain and hint
setting      survey, finish and reclue
generation   generate
scanning     scan
exports      convert and pack
arguments    every command's flags
"""

import io
import os
import sys
from collections.abc import Sequence

from evolomino.budget import collect_less_often
from evolomino.cli.arguments import parse_arguments
from evolomino.cli.output import OutputError, Status, complain
from evolomino.errors import EvolominoError


def main(arguments: Sequence[str] | None = None) -> int:
    if sys.stdout is None:
        complain("Cannot write the output: standard output is closed.")
        return Status.BAD_INPUT
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # On Windows a pipe would get the system's code page, which may have no Japanese.
            is_legacy = os.name == "nt" and "PYTHONIOENCODING" not in os.environ
            stream.reconfigure(encoding="utf-8" if is_legacy else None, errors="replace")
    collect_less_often()
    try:
        options = parse_arguments(arguments)
        return int(options.run(options))
    except EvolominoError as error:
        complain(str(error))
        return Status.BAD_INPUT
    except KeyboardInterrupt:
        return Status.INTERRUPTED
    except OutputError as error:
        # Python flushes standard output again at exit, and would fail in the same way.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if error.is_closed_pipe:
            return Status.BROKEN_PIPE
        complain(f"Cannot write the output: {error}.")
        return Status.BAD_INPUT
    except OSError as error:
        complain(f"The system refused: {error}")
        return Status.BAD_INPUT
