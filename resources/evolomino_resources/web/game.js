// One puzzle's marks, history and clock, kept in the browser where that is allowed.
"use strict";

const EMPTY = ".";
const SQUARE = "o";
const DOT = "+";

const storage = {
  isRefused: false,
  get(key) {
    try {
      return JSON.parse(localStorage.getItem(`evolomino:${key}`));
    } catch {
      return null;
    }
  },
  set(key, value) {
    try {
      localStorage.setItem(`evolomino:${key}`, JSON.stringify(value));
    } catch {
      this.isRefused = true;
    }
  },
};

class Game {
  constructor(record) {
    this.record = record;
    this.puzzle = puzzleFrom(record);
    // Progress follows the puzzle itself, so it outlives a new edition of the page.
    this.key = [...record.board, ...record.arrows].join("/");
    this.blank = EMPTY.repeat(this.puzzle.rows * this.puzzle.columns);
    this.load();
  }

  load() {
    const stored = storage.get(this.key);
    const isWhole = typeof stored?.marks === "string" && stored.marks.length === this.blank.length;
    /** One symbol a cell. */
    this.marks = isWhole ? stored.marks : this.blank;
    this.seconds = Number(stored?.seconds) || 0;
    this.wasSolved = stored?.solved === true;
    this.wasRevealed = stored?.revealed === true;
    this.history = [this.marks];
    this.place = 0;
    this.isSolved = this.marks !== this.blank && this.fault === null;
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

  isClue(cell) {
    return this.puzzle.shaded.has(cell) || this.puzzle.givens.has(cell);
  }

  /** Part of a stroke. `settle` makes it a step, and `go(0)` takes it back. */
  paint(cell, symbol) {
    if (!this.isClue(cell)) this.marks = this.marks.slice(0, cell) + symbol + this.marks.slice(cell + 1);
  }

  settle() {
    if (this.marks !== this.history[this.place]) {
      this.history.splice(this.place + 1, Infinity, this.marks);
      this.go(1);
    }
  }

  canGo(steps) {
    const place = this.place + steps;
    return place >= 0 && place < this.history.length;
  }

  go(steps) {
    if (!this.canGo(steps)) return;
    this.place += steps;
    this.marks = this.history[this.place];
    this.isSolved = this.fault === null;
    this.wasSolved ||= this.isSolved && !this.wasRevealed;
    this.save();
  }

  restart() {
    if (this.isSolved) this.seconds = 0;
    this.marks = this.blank;
    this.wasRevealed = false;
    this.settle();
  }

  reveal() {
    this.marks = this.blank;
    for (const cell of cellsIn(this.record.solution, SQUARE)) this.paint(cell, SQUARE);
    this.wasRevealed = true;
    this.settle();
  }

  save() {
    const { seconds, wasSolved: solved, wasRevealed: revealed } = this;
    storage.set(this.key, { marks: this.history[this.place], seconds, solved, revealed });
  }
}
