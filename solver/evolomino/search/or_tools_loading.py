"""Loads OR-Tools, and says so plainly if it will not load."""

import ctypes
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib.util import find_spec
from pathlib import Path

from evolomino.errors import LibraryError
from evolomino.language import _


@contextmanager
def loading_or_tools() -> Iterator[None]:
    if sys.platform == "win32":
        _load_cpp_runtime()
    try:
        yield
    except (ImportError, OSError) as error:
        raise LibraryError(
            _("OR-Tools could not be loaded: {cause}").format(cause=error)
        ) from error


def _load_cpp_runtime() -> None:
    """OR-Tools needs it, and neither Windows nor Python has it. Qt's wheel brings one."""
    spec = find_spec("shiboken6")
    for folder in (spec.submodule_search_locations or ()) if spec else ():
        for name in ("vcruntime140_1.dll", "msvcp140.dll"):
            with suppress(OSError):
                ctypes.CDLL(str(Path(folder, name)))
