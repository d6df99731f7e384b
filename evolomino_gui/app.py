"""Starts the application, with the windows that the last run left behind."""

import gc
import signal
import sys
from argparse import SUPPRESS, ArgumentParser
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from evolomino.formats.limits import MAX_BYTES
from evolomino.search import warm_up
from evolomino_gui.frame.crashes import CrashReporter
from evolomino_gui.frame.recovery import Slot
from evolomino_gui.frame.settings import LANGUAGE, Settings, home_folder
from evolomino_gui.frame.translation import install_language
from evolomino_gui.self_test import run_self_test
from evolomino_gui.window import MainWindow
from evolomino_gui.workspace.inputs import Source, source_of
from evolomino_gui.workspace.session import Session
from evolomino_gui.workspace.store import Store

# Building a model is Python work. With the usual 5 ms, each call into Qt could wait that long.
_THREAD_SWITCH_SECONDS = 0.0002


def main(arguments: Sequence[str] | None = None) -> int:
    parser = ArgumentParser(prog="evolomino-gui", description="Design and play Evolomino puzzles.")
    parser.add_argument(
        "inputs", nargs="*", metavar="INPUT", help="a file, a link, or - for standard input"
    )
    parser.add_argument("--self-test", type=Path, metavar="PDF", help=SUPPRESS)
    options = parser.parse_args(arguments)
    sources = [_source(argument) for argument in options.inputs]
    application, home = prepare_application(), home_folder()
    settings = Settings(home)
    install_language(application, settings.get(LANGUAGE))
    windows = open_windows(settings, home, sources)
    sys.excepthook = CrashReporter(home / "evolomino.log", lambda: save_work(windows))

    def end_now(_signal: int, _frame: object) -> None:
        save_work(windows)
        application.exit(128 + _signal)

    for stop in (signal.SIGINT, signal.SIGTERM):
        signal.signal(stop, end_now)
    if options.self_test:
        run_self_test(windows[-1], options.self_test)
    settle_memory()
    status = application.exec()
    for window in windows:
        window.shell.jobs.shut_down()
    return status


def prepare_application() -> QApplication:
    sys.setswitchinterval(_THREAD_SWITCH_SECONDS)
    existing = QApplication.instance()
    application = existing if isinstance(existing, QApplication) else QApplication(sys.argv[:1])
    application.setApplicationName("Evolomino")
    application.setDesktopFileName("evolomino")
    application.setStyle("Fusion")
    return application


def settle_memory() -> None:
    """What exists by now lasts, and the collector pauses less if it skips that."""
    gc.freeze()
    gc.set_threshold(10_000)


def open_windows(
    settings: Settings, home: Path, sources: Sequence[Source] = ()
) -> list[MainWindow]:
    """One for each lot of unsaved work that was left, and one for `sources` or the last puzzle."""
    troubles = [settings.trouble] if settings.trouble else []
    reader, windows = Store(home, troubles.append), []
    left = [(slot, reader.read(slot.path, Session.from_record)) for slot in Slot.abandoned(home)]
    wanted = [(slot, session) for slot, session in left if session and session.holds_unsaved_work]
    if not (wanted or sources):
        wanted = [(slot, session) for slot, session in left if session][:1]
    for slot, session in left:
        if session and (slot, session) in wanted:
            windows.append(MainWindow(settings, home, slot))
            windows[-1].recovery.restore(session)
        elif session:
            slot.discard()
        else:
            slot.release()
    if sources or not windows:
        windows.append(MainWindow(settings, home, Slot.new(home)))
    if sources:
        windows[-1].opening.open(sources)
    if troubles:
        windows[-1].shell.notices.warning(*troubles)
    for window in windows:
        window.show()
    loader = windows[-1].shell.jobs.lane()
    QTimer.singleShot(300, windows[-1], lambda: loader.start(lambda _job: warm_up()))
    return windows


def save_work(windows: Sequence[MainWindow]) -> bool:
    living = [window for window in windows if not window.shell.jobs.closed]
    for window in living:
        window.shell.leaving_puzzle.emit()
        window.recovery.save()
    return all(window.shell.store.flush() for window in living)


def _source(argument: str) -> Source:
    if argument == "-" and sys.stdin:
        return sys.stdin.buffer.read(MAX_BYTES + 1)
    return source_of(argument)
