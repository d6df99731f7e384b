// The rules. A cell is a number: its row times the board's width, plus its column.
"use strict";

/** The cells of a picture, which is one string a row, that show `symbol`. */
function cellsIn(picture, symbol) {
  return new Set([...picture.join("")].flatMap((each, cell) => (each === symbol ? [cell] : [])));
}

/** The column and the row. */
function placeOf({ columns }, cell) {
  return [cell % columns, Math.floor(cell / columns)];
}

/** From a puzzle's record in an .evopack file. */
function puzzleFrom(record) {
  const rows = record.board.length;
  const columns = record.board[0].length;
  const steps = { U: -columns, D: columns, L: -1, R: 1 };
  const arrows = record.arrows.map((text) => {
    const [row, column, directions] = text.split(/[, ]/);
    const arrow = [Number(row) * columns + Number(column)];
    for (const direction of directions) arrow.push(arrow.at(-1) + steps[direction]);
    return arrow;
  });
  const arrowAt = new Map(arrows.flatMap((arrow, number) => arrow.map((cell) => [cell, number])));
  const shaded = cellsIn(record.board, "#");
  const givens = cellsIn(record.board, "o");
  return { rows, columns, arrows, arrowAt, shaded, givens };
}

/** Each has its `cells` in reading order, and its `anchors`: those on arrows. */
function blocksOf({ columns, givens, arrowAt }, squares) {
  const left = new Set([...givens, ...squares]);
  const blocks = [];
  for (const start of [...left].sort((a, b) => a - b)) {
    if (!left.delete(start)) continue;
    const cells = [start];
    for (const cell of cells) {
      const beside = [cell - columns, cell + columns];
      if (cell % columns > 0) beside.push(cell - 1);
      if (cell % columns < columns - 1) beside.push(cell + 1);
      cells.push(...beside.filter((other) => left.delete(other)));
    }
    cells.sort((a, b) => a - b);
    blocks.push({ cells, anchors: cells.filter((cell) => arrowAt.has(cell)) });
  }
  return blocks;
}

function growsByOne(before, after, columns) {
  const shape = (cells) =>
    cells.map((cell) => `${cell - cells[0]}:${(cell % columns) - (cells[0] % columns)}`).join();
  // The copy starts at the later block's first square, or at its second.
  const holdsCopy = (start) => {
    const copy = before.map((cell) => cell - before[0] + start);
    return copy.every((cell) => after.includes(cell)) && shape(copy) === shape(before);
  };
  return after.length === before.length + 1 && after.slice(0, 2).some(holdsCopy);
}

/** A fault of any other rule may only be waiting for more squares. */
function isBroken(fault) {
  return fault.rule === "several-anchors";
}

/** The first rule that is not met, with the cells of its block or arrow. Null if the puzzle is solved. */
function faultOf(puzzle, squares) {
  const blocks = blocksOf(puzzle, squares);
  const crowded = blocks.find((block) => block.anchors.length > 1);
  if (crowded) return { rule: "several-anchors", cells: crowded.cells };
  const adrift = blocks.find((block) => block.anchors.length === 0);
  if (adrift) return { rule: "no-anchor", cells: adrift.cells };
  const anchored = new Map(blocks.map((block) => [block.anchors[0], block.cells]));
  const chains = puzzle.arrows.map((arrow) => arrow.map((cell) => anchored.get(cell)).filter(Boolean));
  const short = chains.findIndex((chain) => chain.length < 2);
  if (short >= 0) return { rule: "two-blocks", cells: puzzle.arrows[short] };
  for (const chain of chains) {
    const place = chain.findIndex((cells, n) => n > 0 && !growsByOne(chain[n - 1], cells, puzzle.columns));
    if (place >= 0) return { rule: "growth", cells: chain[place], before: chain[place - 1] };
  }
  return null;
}
