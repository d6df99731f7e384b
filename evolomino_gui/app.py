"""Starts the application, with the tabs that the last run left behind."""

import gc
import signal
import sys
from argparse import SUPPRESS, ArgumentParser
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QLibraryInfo, QTimer
from PySide6.QtWidgets import QApplication

from evolomino.budget import collect_less_often
from evolomino.formats.files import within_limit
from evolomino.search import warm_up
from evolomino_gui import system_libraries
from evolomino_gui.frame.crashes import CrashReporter
from evolomino_gui.frame.inbox import handed_over, starting_alone
from evolomino_gui.frame.macos import IS_MAC
from evolomino_gui.frame.settings import LANGUAGE, Settings, home_folder
from evolomino_gui.frame.translation import install_language
from evolomino_gui.self_test import run_self_test
from evolomino_gui.window import MainWindow
from evolomino_gui.workspace.inputs import Input, input_of

# Building a model is Python work. With the usual 5 ms, each call into Qt could wait that long.
# Windows rounds less than a millisecond down to nothing, and waiting threads then spin.
_THREAD_SWITCH_SECONDS = 0.001 if sys.platform == "win32" else 0.0002
# OR-Tools loads after this. Sooner would delay the first paint, and later the first verdict.
_MILLISECONDS_BEFORE_WARM_UP = 300
# Shells report a death by a signal as this plus the signal's number.
_EXIT_BY_SIGNAL = 128


def main(arguments: Sequence[str] | None = None) -> int:
    parser = ArgumentParser(prog="evolomino-gui", description="Design and play Evolomino puzzles.")
    parser.add_argument(
        "inputs",
        nargs="*",
        metavar="INPUT",
        help="a file, a picture, a link, or - for standard input",
    )
    parser.add_argument("--self-test", type=Path, metavar="PDF", help=SUPPRESS)
    options = parser.parse_args(arguments)
    plugins = Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.PluginsPath))
    if absent := system_libraries.missing_for_plugins(
        plugins, system_libraries.platforms_in_turn()
    ):
        system_libraries.announce(system_libraries.advice(absent))
        return 1
    inputs = [_input(argument) for argument in options.inputs]
    application = prepare_application()
    home = home_folder()
    with starting_alone(home):
        if not options.self_test and handed_over(home, inputs):
            return 0
        settings = Settings(home)
        install_language(application, settings.get(LANGUAGE))
        window = open_window(settings, home, inputs)
    if IS_MAC:
        application.installEventFilter(window.inbox)
    sys.excepthook = CrashReporter(home / "evolomino.log", window.recovery.save_now)

    def end_now(signal_number: int, _frame: object) -> None:
        window.recovery.save_now()
        application.exit(_EXIT_BY_SIGNAL + signal_number)

    for stop in (signal.SIGINT, signal.SIGTERM):
        signal.signal(stop, end_now)
    if options.self_test:
        run_self_test(window, options.self_test)
    settle_memory()
    status = application.exec()
    window.jobs.shut_down()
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
    collect_less_often()


def open_window(settings: Settings, home: Path, inputs: Sequence[Input] = ()) -> MainWindow:
    """With the tabs that the last run left, or else the first puzzle, and a tab for each input."""
    window = MainWindow(settings, home)
    workspace = window.workspace
    if not window.recovery.restore():
        workspace.show(None)
        if not inputs:
            workspace.play(workspace.library.bundled[0].pack.entries[0])
    window.opening.open(inputs)
    if settings.trouble:
        window.notices.warning(settings.trouble)
    window.show()
    loader = window.jobs.lane()
    QTimer.singleShot(
        _MILLISECONDS_BEFORE_WARM_UP, window, lambda: loader.start(lambda _job: warm_up())
    )
    return window


def _input(argument: str) -> Input:
    if argument == "-" and sys.stdin:
        return within_limit(sys.stdin.buffer)
    return input_of(argument)
