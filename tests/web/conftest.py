from contextlib import closing

import pytest
from playwright.sync_api import sync_playwright

from tests.web.browsers import CHROMIUM, FIREFOX, Chromium, Firefox
from tests.web.player import Player


@pytest.fixture(scope="session")
def chromium_program():
    if CHROMIUM is None:
        pytest.skip("the web page is tested in Chromium, which is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM)


@pytest.fixture(scope="session")
def chromium(chromium_program):
    with closing(Chromium(chromium_program, has_touch=True)) as browser:
        yield browser


@pytest.fixture(scope="session")
def firefox(tmp_path_factory):
    if FIREFOX is None:
        pytest.skip("the web page is also tested in Firefox, which is not installed")
    with closing(Firefox(tmp_path_factory.mktemp("firefox"))) as browser:
        browser.connect()
        yield browser


@pytest.fixture(params=["chromium", "firefox"])
def player(request, tmp_path):
    """One window of each browser serves every test. An error or a request fails the test."""
    player = Player(request.getfixturevalue(request.param), tmp_path)
    yield player
    errors = player.errors
    player.leave()
    assert not errors


@pytest.fixture
def in_chromium(chromium_program, tmp_path):
    """Makes a player with a window of its own, for what only Chromium can emulate."""
    players = []

    def make(**options):
        players.append(Player(Chromium(chromium_program, **options), tmp_path))
        return players[-1]

    yield make
    for player in players:
        with closing(player.browser):
            assert not player.errors
