"""What the state machines of the workspace share."""

import shutil
import tempfile
from functools import cache, partial
from pathlib import Path
from unittest import mock

import pytest
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine

from evolomino import Puzzle
from evolomino_gui.workspace.library import Library
from evolomino_gui.workspace.session import VERSION, Session
from evolomino_gui.workspace.store import Store
from evolomino_gui.workspace.workspace import Workspace

BOARD = Puzzle(2, 4, (((0, 0), (0, 1), (0, 2)),))
SOLUTION = frozenset({(0, 0), (0, 2), (1, 2)})
cells = st.sampled_from([(1, 0), (1, 1), (1, 2)])

# Reading the bundled packs at each start would take most of the time.
_one_library = cache(Library)


def _workspace_in(folder, on_trouble):
    with mock.patch("evolomino_gui.workspace.workspace.Library", _one_library):
        return Workspace(Store(folder, on_trouble, pytest.fail))


class WorkspaceMachine(RuleBasedStateMachine):
    """A workspace that stores its files in a folder of its own."""

    def __init__(self, on_trouble=pytest.fail):
        super().__init__()
        self.folder = Path(tempfile.mkdtemp())
        self.session = self.folder / "session.json"
        self.workspace = _workspace_in(self.folder, on_trouble)

    def teardown(self):
        self.workspace.store.flush()
        shutil.rmtree(self.folder)

    def autosave(self):
        """Whether the session reached the disk."""
        self.workspace.store.write(self.session, Session.of(self.workspace).to_record)
        return self.workspace.store.flush()

    def start_again(self):
        self.workspace = _workspace_in(self.folder, pytest.fail)
        parse = partial(Session.from_record, workspace=self.workspace, is_own=bool)
        self.workspace.store.read(self.session, VERSION, parse).restore(self.workspace, pytest.fail)
