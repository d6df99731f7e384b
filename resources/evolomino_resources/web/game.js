// One puzzle's marks, history and times.
"use strict";

const EMPTY = ".";
const SQUARE = "o";
const DOT = "+";

/**
 * Undo and Redo only move through `history`. A step there never changes:
 *   marks       one symbol a cell
 *   clock       shared by all the steps of one run. Restart begins a new run if the board is solved
 *   isRevealed  whether the marks come from the Solution button
 *   isSolved    whether they meet every rule
 *   time        the seconds that the solve took, or null if it earned no time
 * `wasSolved`, `bestTime` and `hasLooked` stand outside the history, so nothing takes them back.
 */
class Game {
  constructor(record) {
    this.record = record;
    this.puzzle = puzzleFrom(record);
    // Progress follows the puzzle itself, so it outlives a new edition of the page.
    this.key = [...record.board, ...record.arrows].join("/");
    this.blank = EMPTY.repeat(this.puzzle.rows * this.puzzle.columns);
    this.wasSolved = false;
    this.bestTime = null;
    this.hasLooked = false;
    this.history = [];
    this.place = 0;
    this.load();
  }

  /** Takes in what is stored, which another tab may have changed. */
  load() {
    const stored = storedProgress(this.key, this.blank);
    if (stored.marks !== this.step?.marks) this.resume(stored);
    this.step.clock.seconds = Math.max(this.step.clock.seconds, stored.seconds);
    this.wasSolved ||= stored.solved;
    this.hasLooked ||= stored.looked;
    this.noteTime(stored.best);
    this.noteTime(this.step.time);
  }

  resume({ marks, seconds, revealed, time }) {
    /** Those of the present step, and of any stroke in progress. */
    this.marks = marks;
    const isSolved = marks !== this.blank && this.fault === null;
    this.history = [{ marks, clock: { seconds }, isRevealed: revealed, isSolved, time: isSolved ? time : null }];
    this.place = 0;
  }

  save() {
    storage.set(this.key, {
      marks: this.step.marks,
      seconds: this.seconds,
      solved: this.wasSolved,
      revealed: this.step.isRevealed,
      looked: this.hasLooked,
      time: this.step.time,
      best: this.bestTime,
    });
  }

  get step() {
    return this.history[this.place];
  }

  get seconds() {
    return this.step.time ?? Math.floor(this.step.clock.seconds);
  }

  get squares() {
    return cellsIn([this.marks], SQUARE);
  }

  get dots() {
    return cellsIn([this.marks], DOT);
  }

  get fault() {
    return faultOf(this.puzzle, this.squares);
  }

  /** The clock rests while the board is solved. */
  spend(seconds) {
    if (this.step.isSolved) return;
    const before = this.seconds;
    this.step.clock.seconds += seconds;
    if (this.seconds !== before) this.save();
  }

  noteTime(time) {
    if (time !== null) this.bestTime = Math.min(time, this.bestTime ?? Infinity);
  }

  /** Part of a stroke. `settle` makes it a step, and `dropStroke` takes it back. */
  paint(cell, symbol) {
    const isClue = this.puzzle.shaded.has(cell) || this.puzzle.givens.has(cell);
    if (!isClue) this.marks = this.marks.slice(0, cell) + symbol + this.marks.slice(cell + 1);
  }

  dropStroke() {
    this.marks = this.step.marks;
  }

  settle() {
    if (this.marks === this.step.marks) return;
    const isSolved = this.fault === null;
    const time = isSolved ? this.timeEarned() : null;
    if (isSolved && !this.step.isRevealed) this.wasSolved = true;
    this.noteTime(time);
    this.addStep({ marks: this.marks, isSolved, time });
  }

  timeEarned() {
    // A dot on a solved board is no new solve.
    if (this.step.isSolved) return this.step.time;
    return this.hasLooked ? null : this.seconds;
  }

  restart() {
    if (this.step.marks === this.blank && !this.step.isRevealed) return;
    const clock = this.step.isSolved ? { seconds: 0 } : this.step.clock;
    this.addStep({ marks: this.blank, clock, isRevealed: false, isSolved: false, time: null });
  }

  reveal() {
    this.hasLooked = true;
    this.marks = this.blank;
    for (const cell of cellsIn(this.record.solution, SQUARE)) this.paint(cell, SQUARE);
    if (this.step.isSolved && this.marks === this.step.marks) this.save();
    else this.addStep({ marks: this.marks, isRevealed: true, isSolved: true, time: null });
  }

  addStep(changes) {
    this.history.splice(this.place + 1, Infinity, { ...this.step, ...changes });
    this.go(1);
  }

  canGo(steps) {
    const place = this.place + steps;
    return place >= 0 && place < this.history.length;
  }

  go(steps) {
    if (!this.canGo(steps)) return;
    this.place += steps;
    this.marks = this.step.marks;
    this.save();
  }
}
