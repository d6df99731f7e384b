"""`--time-limit` covers all the work on a puzzle. The clock here is moved by the tests."""

import json
from types import SimpleNamespace

import pytest

from evolomino import budget, explain, read
from evolomino.cli import main
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.techniques.leads import simplest_leads
from evolomino.formats import write_link
from evolomino.generate import in_a_style, results
from evolomino.search import warm_up
from tests.boards import EXAMPLE, LOOSE, WAITING

UNIQUE, MULTIPLE, DRAFT = map(write_link, (EXAMPLE, LOOSE, WAITING))
LIMIT = 1000
GENERATE = ["generate", "--size", "6x6", "--seed", "1", "--json"]


@pytest.fixture
def clock(monkeypatch):
    clock = SimpleNamespace(now=0.0)
    monkeypatch.setattr(budget, "time", SimpleNamespace(perf_counter=lambda: clock.now))
    return clock


@pytest.mark.parametrize(
    "command",
    [
        ["solve", MULTIPLE],
        ["verify", UNIQUE],
        ["verify", UNIQUE, "--model", "paper"],
        ["count", MULTIPLE, "--limit", "3"],
        ["analyze", UNIQUE],
        ["analyze", MULTIPLE],
        ["explain", UNIQUE],
        ["hint", UNIQUE],
        GENERATE,
        [*GENERATE, "--paper-settings"],
        [*GENERATE, "--difficulty", "easy"],
        ["survey", DRAFT],
        ["finish", DRAFT, "--seed", "1"],
        ["reclue", UNIQUE, "--difficulty", "easy", "--seed", "1"],
        ["convert", UNIQUE, "--to", "html"],
        ["convert", UNIQUE, "--to", "penpa"],
        ["pack", UNIQUE, "-o", "-"],
    ],
    ids=lambda command: " ".join(word for word in command if "://" not in word),
)
def test_all_of_a_commands_work_has_the_same_deadline(command, clock, monkeypatch, capsys):
    deadlines = []
    check = budget.Budget.check

    def noting_the_deadline(self):
        clock.now += 1 / 1024
        deadlines.append(clock.now + self.remaining)
        check(self)

    warm_up()
    monkeypatch.setattr(budget.Budget, "check", noting_the_deadline)
    started = clock.now
    main([*command, "--time-limit", str(LIMIT)])
    assert set(deadlines) == {started + LIMIT}


@pytest.mark.parametrize(("making", "rating"), [(0, 0), (0, 1.1), (0.6, 0.6)])
def test_a_rating_gets_the_time_that_the_puzzle_left(making, rating, clock, monkeypatch, capsys):
    def slow_down(module, name, share_of_the_limit):
        function = getattr(module, name)

        def slow(*arguments):
            clock.now += share_of_the_limit * LIMIT
            return function(*arguments)

        monkeypatch.setattr(module, name, slow)

    slow_down(in_a_style, "confirm", making)
    slow_down(results, "rating_of", rating)
    assert main([*GENERATE, "--time-limit", str(LIMIT)]) == 0
    output, errors = capsys.readouterr()
    record = json.loads(output)
    path = explain(read(record["link"]).entries[0].puzzle)
    assert record["grade"] == path.grade
    if making + rating < 1:
        assert (record["rating"], record["rating_reason"], errors) == (path.rating, None, "")
        assert record["level"] == path.level
    else:
        assert (record["rating"], record["level"], record["rating_reason"]) == (None, None, "time")
        assert "no rating" in errors


def test_the_techniques_stop_in_the_middle_of_a_pass(clock):
    position = Position.of(EXAMPLE, budget=budget.Budget(LIMIT))
    assert position.chains
    clock.now += LIMIT
    with pytest.raises(budget.StoppedError):
        simplest_leads(position)
