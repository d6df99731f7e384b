"""The workspace beside a plain model of a player's game."""

from dataclasses import replace

from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import invariant, rule

from evolomino import Entry, Marks, edits
from evolomino_gui.workspace.attempt import Attempt
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.stopwatch import Stopwatch
from tests.gui.workspace.machines import BOARD, SOLUTION, WorkspaceMachine, cells


class Player(WorkspaceMachine):
    """One puzzle that someone else made. The model of its game is a list of attempts."""

    def __init__(self):
        super().__init__()
        self.workspace.play(Entry(BOARD))
        self.steps, self.now = [Attempt()], 0
        self.has_looked = False
        self.hinted_since = set()
        """When each attempt began that was under way, or over, at a hint."""
        self.best = None

    @property
    def sheet(self):
        return self.workspace.sheet

    def step_to(self, attempt):
        if attempt != self.steps[self.now]:
            self.steps[self.now + 1 :] = [attempt]
            self.now += 1
        self.sheet.apply(self.sheet.now.with_attempt(attempt))

    def let_time_pass(self, seconds):
        self.sheet.game.clock = Stopwatch(self.sheet.game.clock.seconds + seconds)
        self.sheet.keep_progress()

    @rule(cell=cells)
    def move(self, cell):
        attempt = self.steps[self.now]
        self.step_to(attempt.marked(Marks(attempt.marks.squares ^ {cell})))
        self.let_time_pass(1)

    @rule(change=st.sampled_from([Attempt.begin_trial, Attempt.reject_trial]))
    def try_a_guess(self, change):
        self.step_to(change(self.steps[self.now]))

    @rule()
    def restart(self):
        self.step_to(Attempt(began=self.sheet.game.clock.seconds))

    @rule(forwards=st.booleans())
    def travel(self, forwards):
        if self.workspace.can_redo if forwards else self.workspace.can_undo:
            self.workspace.redo() if forwards else self.workspace.undo()
            self.now += 1 if forwards else -1

    @rule()
    def take_a_hint(self):
        self.sheet.note_hint()
        self.hinted_since |= {attempt.began for attempt in self.steps}
        self.let_time_pass(1)

    @rule(way=st.sampled_from(["reveal", "solve", "in the editor", "by an edit", "in a copy"]))
    def look_at_the_solution(self, way):
        workspace, sheet, own = self.workspace, self.sheet, self.workspace.current
        self.has_looked = True
        if way == "reveal":
            self.step_to(replace(self.steps[self.now], marks=Marks(SOLUTION), revealed=True))
        elif way == "solve":
            sheet.peek()
        elif way == "in a copy":
            workspace.duplicate_tab(own)
            sheet.peek()
            workspace.close(workspace.current)
        else:
            workspace.set_mode(Mode.EDIT)
            if way == "by an edit":
                sheet.edit(edits.add_givens(BOARD, {(0, 0)}))
                workspace.undo()
            else:
                sheet.disclose()
            workspace.set_mode(Mode.PLAY)

    @rule()
    def finish(self):
        self.step_to(self.steps[self.now].marked(Marks(SOLUTION)))
        self.sheet.keep_progress(finished=not self.sheet.game.attempt.revealed)
        if not self.has_looked and self.steps[self.now].began not in self.hinted_since:
            seconds = self.sheet.game.seconds
            self.best = seconds if self.best is None else min(self.best, seconds)

    @rule()
    def play_another_and_come_back(self):
        self.workspace.play(Entry(edits.add_givens(BOARD, {(1, 2)})))
        self.workspace.play(Entry(BOARD))

    @rule()
    def kill_and_start_again(self):
        assert self.autosave()
        self.start_again()

    @invariant()
    def every_step_can_be_undone_and_redone(self):
        history = self.sheet.game.history
        assert [history.current, *history.earlier()] == self.steps[self.now :: -1]
        assert history.can_redo == (self.now + 1 < len(self.steps))

    @invariant()
    def only_a_solve_with_no_help_sets_a_best_time(self):
        assert self.workspace.progress.of(BOARD).best == self.best
        assert (BOARD in self.workspace.progress.seen_solutions) == self.has_looked


TestPlayer = Player.TestCase
TestPlayer.settings = settings(max_examples=30, stateful_step_count=25)
