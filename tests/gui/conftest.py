import pytest
from PySide6.QtWidgets import QApplication

from evolomino_gui.app import open_windows, prepare_application
from evolomino_gui.frame.settings import Settings
from tests.gui.user import User


@pytest.fixture
def home(tmp_path):
    return tmp_path / "home"


@pytest.fixture
def start(qtbot, home):
    """Starts the application as a user would, and returns a user for each window that opens."""
    prepare_application()
    users = []

    def start(*sources):
        opened = [User(window, qtbot) for window in open_windows(Settings(home), home, sources)]
        users.extend(opened)
        opened[-1].focus()
        opened[-1].settle()
        return opened

    yield start
    QApplication.clipboard().clear()
    for user in users:
        user.kill()
        user.window.deleteLater()


@pytest.fixture
def user(start):
    (user,) = start()
    user.window.resize(1280, 720)
    return user
