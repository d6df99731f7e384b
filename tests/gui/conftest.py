import pytest
from PySide6.QtWidgets import QApplication

from evolomino_gui.app import open_window, prepare_application
from evolomino_gui.frame.settings import Settings
from tests.gui.user import User


@pytest.fixture
def home(tmp_path):
    return tmp_path / "home"


@pytest.fixture
def start(qtbot, home):
    """Starts the application as a user would, and returns that user."""
    prepare_application()
    users = []

    def start(*inputs, home=home):
        users.append(User(open_window(Settings(home), home, inputs), qtbot))
        users[-1].focus()
        users[-1].settle()
        return users[-1]

    yield start
    QApplication.clipboard().clear()
    for user in users:
        user.kill()
        user.window.deleteLater()


@pytest.fixture
def user(start):
    user = start()
    user.window.resize(1280, 720)
    return user
