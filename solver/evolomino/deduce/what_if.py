"""Suppose a mark, follow the direct techniques, and find a broken rule."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from evolomino.deduce.breaches import breaches
from evolomino.deduce.step import Grade, Step
from evolomino.deduce.techniques import findings
from evolomino.deduce.view import Finding, Technique, View
from evolomino.geometry.bitboard import indices
from evolomino.language import _

# A round is all that follows directly from the round before.
ROUNDS = {Grade.HARD: 1, Grade.EXPERT: 8}
_CHAINS_COMPARED = 3

_SHORT = Technique("what-if", lambda: _("What if"), Grade.HARD, breaches)
_LONG = Technique("long-what-if", lambda: _("A long what if"), Grade.EXPERT, breaches)


@dataclass
class Trial:
    """A supposition, and what has followed from it so far."""

    start: View
    squares: int
    dots: int
    allowed: int = -1
    """The cells that consequences may mark."""

    def __post_init__(self) -> None:
        self.view = self.start.after(self.squares, self.dots)
        self.consequences: list[tuple[Technique, Finding]] = []
        self.breach = next(breaches(self.view), None)
        self.rounds = 0

    def advance(self) -> bool:
        """Follow one more round. False if nothing follows."""
        squares = dots = 0
        for technique, finding in findings(self.view, Grade.HARD):
            unmarked = self.allowed & ~squares & ~dots
            new = finding._replace(squares=finding.squares & unmarked, dots=finding.dots & unmarked)
            if new.squares or new.dots:
                self.consequences.append((technique, new))
                squares, dots = squares | new.squares, dots | new.dots
        if squares or dots:
            self.view = self.view.after(squares, dots)
            self.breach = next(breaches(self.view), None)
            self.rounds += 1
        return bool(squares or dots)

    def fails_within(self, rounds: int) -> bool:
        while not self.breach and self.rounds < rounds and self.advance():
            pass
        return self.breach is not None


def busy_cells(view: View) -> int:
    """People try the cells where something is going on."""
    return view.open & (view.board.border(view.squares) | view.domain.on_arrows)


def _refuted(view: View) -> Iterator[Trial]:
    """The suppositions that break a rule in the fewest rounds."""
    busy = busy_cells(view)
    suppositions = [(1 << cell, 0) for cell in indices(busy)]
    suppositions += [(0, 1 << cell) for cell in indices(busy)]
    trials: Iterator[Trial] = (Trial(view, *supposition) for supposition in suppositions)
    for _round in range(1 + ROUNDS[Grade.EXPERT]):
        standing, found = [], False
        for trial in trials:
            if trial.breach:
                found = True
                yield trial
            else:
                standing.append(trial)
        if found:
            return
        trials = (trial for trial in standing if trial.advance())


def what_if_step(view: View) -> Step | None:
    trials = list(islice(_refuted(view), _CHAINS_COMPARED))
    if not trials:
        return None
    technique = _SHORT if trials[0].rounds <= ROUNDS[Grade.HARD] else _LONG
    trial = min(map(_trimmed, trials), key=lambda trial: len(trial.consequences))
    assert trial.breach
    cell = trial.squares | trial.dots
    if trial.squares:
        supposed = _("Suppose that the bracketed cell is a square.")
        concluded = _(
            "A square in the bracketed cell leads to a broken rule, so the cell is empty."
        )
    else:
        supposed = _("Suppose that the bracketed cell is empty.")
        concluded = _("Leaving the bracketed cell empty leads to a broken rule, so it is a square.")
    broken = _("{breach} That breaks the rules.").format(breach=trial.breach.text)
    chain = (
        view.step(technique, Finding(supposed, cell, squares=trial.squares, dots=trial.dots)),
        *(view.step(*consequence) for consequence in trial.consequences),
        view.step(technique, trial.breach._replace(text=broken)),
    )
    conclusion = Finding(concluded, trial.breach.focus, squares=trial.dots, dots=trial.squares)
    return view.step(technique, conclusion, chain)


def _trimmed(trial: Trial) -> Trial:
    """The same refutation, without the consequences that play no part in it."""
    for _technique, idle in reversed(trial.consequences):
        marked = trial.view.open ^ trial.start.open
        if not marked & (idle.squares | idle.dots):
            continue
        shorter = Trial(trial.start, trial.squares, trial.dots, marked & ~idle.squares & ~idle.dots)
        if shorter.fails_within(ROUNDS[Grade.EXPERT]):
            trial = shorter
    return trial
