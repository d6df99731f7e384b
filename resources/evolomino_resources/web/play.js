// The puzzle on the board: its pens, cursor, buttons and message.
"use strict";

class Play {
  constructor(svg) {
    this.svg = svg;
    this.view = new View(part("pane"), svg, () => this.refreshZoom());
    this.timer = new Timer();
    this.game = null;
    this.pen = SQUARE;
    /** What the stroke in progress paints, or null. */
    this.stroke = null;
    this.cursor = 0;
    this.showsCursor = false;
    /** What Check found, and on which marks. It shows until they change. */
    this.checked = null;
    // A finger has no wheel or scroll bar to get about a large board with.
    this.wantsToMove = matchMedia("(pointer: coarse)").matches;
    this.bindButtons();
  }

  bindButtons() {
    const actions = {
      square: () => (this.pen = SQUARE),
      dot: () => (this.pen = DOT),
      undo: () => this.game.go(-1),
      redo: () => this.game.go(1),
      check: () => this.check(),
      restart: () => this.game.restart(),
      reveal: () => this.game.reveal(),
      move: () => (this.wantsToMove = !this.wantsToMove),
      "zoom-in": () => this.view.zoomBySteps(1),
      "zoom-out": () => this.view.zoomBySteps(-1),
    };
    for (const [id, act] of Object.entries(actions)) {
      part(id).addEventListener("click", () => {
        this.endStroke();
        act();
        this.refresh();
      });
    }
  }

  /** Null leaves the board for the index. */
  open(game) {
    this.endStroke();
    this.game = game;
    this.cursor = 0;
    this.showsCursor = false;
    this.checked = null;
    this.timer.follow(game);
    if (game === null) return;
    part("reveal").hidden = !game.record.solution;
    this.view.open(game.puzzle);
    this.refresh();
  }

  get dragMovesBoard() {
    return this.wantsToMove && this.view.scrolls;
  }

  get fault() {
    return this.checked?.fault ?? null;
  }

  check() {
    const { fault, marks, puzzle } = this.game;
    this.checked = { fault, marks };
    if (fault === null) return;
    this.view.reveal(fault.cells.at(-1));
    this.view.reveal(fault.cells[0]);
    part("spoken").textContent = cellName(puzzle, fault.cells[0]);
  }

  // Strokes

  toggled(cell, symbol) {
    return this.game.marks[cell] === symbol ? EMPTY : symbol;
  }

  beginStroke(cell, { otherPen }) {
    const other = this.pen === SQUARE ? DOT : SQUARE;
    this.stroke = this.toggled(cell, otherPen ? other : this.pen);
    this.cursor = cell;
    this.showsCursor = false;
    this.game.paint(cell, this.stroke);
    this.refresh();
  }

  extendStroke(cells) {
    if (this.stroke === null) return;
    const before = this.game.marks;
    for (const cell of cells) this.game.paint(cell, this.stroke);
    if (this.game.marks !== before) this.refresh();
  }

  endStroke() {
    if (this.stroke === null) return;
    this.stroke = null;
    this.game.settle();
    this.refresh();
  }

  dropStroke() {
    this.game?.dropStroke();
    this.endStroke();
  }

  // The keyboard's cursor

  moveCursor(right, down) {
    const { rows, columns } = this.game.puzzle;
    const [column, row] = placeOf(this.game.puzzle, this.cursor);
    const staysOnBoard = column + right >= 0 && column + right < columns && row + down >= 0 && row + down < rows;
    if (staysOnBoard) this.cursor += down * columns + right;
    this.showCursor();
  }

  markCursor(symbol) {
    this.game.paint(this.cursor, this.toggled(this.cursor, symbol));
    this.game.settle();
    this.showCursor();
  }

  showCursor() {
    this.showsCursor = true;
    this.view.reveal(this.cursor);
    this.refresh();
    part("spoken").textContent = describeCell(this.game, this.cursor, this.fault);
  }

  // What shows

  refresh() {
    const { puzzle, marks, squares, dots, step } = this.game;
    if (this.checked?.marks !== marks) this.checked = null;
    const cursor = this.showsCursor ? this.cursor : null;
    drawBoard(this.svg, puzzle, { squares, dots, cursor, fault: this.fault, solved: step.isSolved });
    this.refreshMessage();
    this.refreshZoom();
    this.timer.refresh();
    part("next").classList.toggle("ready", step.isSolved);
    part("undo").disabled = !this.game.canGo(-1);
    part("redo").disabled = !this.game.canGo(1);
    part("square").setAttribute("aria-pressed", this.pen === SQUARE);
    part("dot").setAttribute("aria-pressed", this.pen === DOT);
    part("forgetful").hidden = !storage.isRefused;
  }

  refreshMessage() {
    const message = part("message");
    const { isSolved } = this.game.step;
    let text = "";
    if (isSolved) text = praiseOf(this.game);
    else if (this.checked) text = this.fault ? texts.faults[this.fault.rule] : texts.noFault;
    // A screen reader says it again whenever it is set.
    if (message.textContent !== text) message.textContent = text;
    message.classList.toggle("good", isSolved);
  }

  refreshZoom() {
    part("zoom-in").disabled = !this.view.canZoomIn;
    part("zoom-out").disabled = !this.view.scrolls;
    part("move").disabled = !this.view.scrolls;
    part("move").setAttribute("aria-pressed", this.dragMovesBoard);
    this.svg.classList.toggle("movable", this.dragMovesBoard);
  }
}
