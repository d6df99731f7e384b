from threading import Event

import pytest

from evolomino import Entry, Pack, Puzzle, StoppedError, read, write
from evolomino.errors import LimitError
from evolomino.formats import detect
from evolomino.formats.limits import Allowance
from evolomino.formats.penpa import write_penpa
from tests.boards import EXAMPLE

GIANT = "https://puzz.link/p?evolmino/100/100/\n"
WORDY = write_penpa(Entry(EXAMPLE), frozenset(), "Evolomino" + " " * 400_000) + "\n"


@pytest.fixture
def one_megabyte(monkeypatch):
    monkeypatch.setattr(detect, "Allowance", lambda cancel: Allowance(cancel, megabytes=1))


def test_a_short_text_cannot_stand_for_more_cells_than_a_file_could_hold():
    with pytest.raises(LimitError, match="limit of 64 MB"):
        read(GIANT * 1700)


@pytest.mark.parametrize("text", [WORDY * 3, WORDY * 2 + GIANT * 7], ids=["links", "mixed"])
def test_one_allowance_covers_all_the_links_of_an_input_and_all_its_formats(text, one_megabyte):
    assert len(read(WORDY * 2).entries) == 2
    assert len(read(GIANT * 7, warn=len).entries) == 7
    with pytest.raises(LimitError, match="limit of 1 MB"):
        read(text)


class SetAfterAWhile(Event):
    looks = 0

    def is_set(self):
        self.looks += 1
        return self.looks > 5


@pytest.mark.parametrize(
    "text",
    [
        GIANT * 20,
        WORDY * 20,
        write(EXAMPLE, "pzprv3") * 20,
        write(Pack([Entry(Puzzle(2, 2))] * 20), "evopack"),
    ],
    ids=["links", "penpa", "pzprv3", "evopack"],
)
def test_reading_stops_half_way_when_it_is_cancelled(text):
    cancel = SetAfterAWhile()
    with pytest.raises(StoppedError):
        read(text, cancel=cancel)
    assert cancel.looks == 6
