// How large the board is, and which part of it shows in its scrolling pane.
"use strict";

// Sizes of a cell, in pixels. A board that would fit only with cells too small to hit opens larger, and scrolls.
const SMALLEST_PLAYABLE_CELL = 18;
const SCROLLING_CELL = 30;
const LARGEST_CELL = 96;
// One press of a zoom button. Larger takes fewer presses to cross the range, and offers fewer sizes.
const ZOOM_STEP = 1.4;

class View {
  /** `onResize` is called whenever the size of a cell may have changed. */
  constructor(pane, svg, onResize) {
    this.pane = pane;
    this.svg = svg;
    this.onResize = onResize;
    this.puzzle = null;
    new ResizeObserver(() => this.puzzle && this.layOut()).observe(pane, { box: "border-box" });
  }

  open(puzzle) {
    this.puzzle = puzzle;
    /** The size of a cell that the player has zoomed to. 0 keeps the board fitted, however the pane changes. */
    this.zoomedCell = null;
    this.pane.style.setProperty("--rows", puzzle.rows + 2 * RIM);
    this.pane.style.setProperty("--columns", puzzle.columns + 2 * RIM);
    this.layOut();
    this.pane.scrollTo(0, 0);
  }

  get fittedCell() {
    // A pixel is spared, so that rounding brings no scroll bar.
    const across = (this.pane.offsetWidth - 1) / (this.puzzle.columns + 2 * RIM);
    const down = (this.pane.offsetHeight - 1) / (this.puzzle.rows + 2 * RIM);
    return Math.min(across, down, LARGEST_CELL);
  }

  get cell() {
    const fitted = this.fittedCell;
    if (this.zoomedCell !== null) return Math.max(this.zoomedCell, fitted);
    return fitted < SMALLEST_PLAYABLE_CELL ? SCROLLING_CELL : fitted;
  }

  get scrolls() {
    return this.cell > this.fittedCell;
  }

  get canZoomIn() {
    return this.cell < LARGEST_CELL;
  }

  layOut() {
    this.pane.style.setProperty("--cell", `${this.cell}px`);
    this.onResize();
  }

  zoomBySteps(steps) {
    const { left, top, width, height } = this.pane.getBoundingClientRect();
    this.zoom(ZOOM_STEP ** steps, { x: left + width / 2, y: top + height / 2 });
  }

  /** What lies under the point `about` stays there. */
  zoom(factor, about) {
    const before = this.placeAt(about);
    const wanted = Math.min(this.cell * factor, LARGEST_CELL);
    this.zoomedCell = wanted > this.fittedCell ? wanted : 0;
    this.layOut();
    const after = this.placeAt(about);
    this.pane.scrollBy((before.column - after.column) * this.cell, (before.row - after.row) * this.cell);
  }

  /** Moves the board as a finger would. */
  drag(from, to) {
    this.pane.scrollBy(Math.round(from.x) - Math.round(to.x), Math.round(from.y) - Math.round(to.y));
  }

  /** Scrolls no farther than it takes to show a cell, with its neighbours. */
  reveal(cell) {
    const size = this.cell;
    const [column, row] = placeOf(this.puzzle, cell);
    const nearest = (scroll, place, room) => Math.min(Math.max(scroll, (place + 2) * size - room), (place - 1) * size);
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.pane;
    this.pane.scrollTo(nearest(scrollLeft, column, clientWidth), nearest(scrollTop, row, clientHeight));
  }

  /** A point of the screen, in cells and their fractions. */
  placeAt({ x, y }) {
    const { left, top, width } = this.svg.getBoundingClientRect();
    const size = width / (this.puzzle.columns + 2 * RIM);
    return { column: (x - left) / size - RIM, row: (y - top) / size - RIM };
  }

  /** Null beside the board, and where the board is scrolled out of sight. */
  cellAt(point) {
    const { rows, columns } = this.puzzle;
    const { column, row } = this.placeAt(point);
    const { left, top, right, bottom } = this.pane.getBoundingClientRect();
    const isInSight = point.x >= left && point.x < right && point.y >= top && point.y < bottom;
    const isOnBoard = column >= 0 && column < columns && row >= 0 && row < rows;
    return isInSight && isOnBoard ? Math.floor(row) * columns + Math.floor(column) : null;
  }
}
