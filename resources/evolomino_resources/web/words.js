// Puts things into words, with the translated `texts`.
"use strict";

function filledIn(text, values) {
  return text.replaceAll(/\{(\w+)\}/g, (_, name) => values[name]);
}

function padded(number) {
  return String(number).padStart(2, "0");
}

function clockText(seconds) {
  const hour = Math.floor(seconds / 3600);
  const minute = Math.floor(seconds / 60) % 60;
  const start = hour > 0 ? `${hour}:${padded(minute)}` : minute;
  return `${start}:${padded(seconds % 60)}`;
}

function titleOf({ record }, number) {
  return record.title ? `${number}. ${record.title}` : filledIn(texts.untitled, { number });
}

function factsOf({ puzzle, record }) {
  const grade = Object.hasOwn(texts.grades, record.grade) ? texts.grades[record.grade] : record.grade;
  return [`${puzzle.columns}×${puzzle.rows}`, grade].filter(Boolean);
}

function solvedIn(time) {
  return filledIn(texts.solvedIn, { time: clockText(time) });
}

/** For a card of the index. */
function standingOf(game) {
  if (game.bestTime !== null) return solvedIn(game.bestTime);
  if (game.wasSolved) return texts.solved;
  return game.marks === game.blank ? "" : texts.begun;
}

/** For a board that meets every rule. */
function praiseOf({ step, hasLooked }) {
  if (step.isRevealed) return texts.revealed;
  if (step.time !== null) return solvedIn(step.time);
  return hasLooked ? texts.solvedAfterLook : texts.solved;
}

function cellName(puzzle, cell) {
  const [column, row] = placeOf(puzzle, cell);
  return filledIn(texts.cell, { row: row + 1, column: column + 1 });
}

function contentOf({ puzzle, marks }, cell) {
  if (puzzle.shaded.has(cell)) return texts.shaded;
  if (puzzle.givens.has(cell)) return texts.given;
  return { [SQUARE]: texts.square, [DOT]: texts.dot }[marks[cell]] ?? texts.empty;
}

function arrowWords({ arrows, arrowAt, columns }, cell) {
  if (!arrowAt.has(cell)) return [];
  const arrow = arrows[arrowAt.get(cell)];
  if (cell === arrow.at(-1)) return [texts.head];
  // On a board of one column a step of 1 goes down, so that comes last and wins.
  const onward = { [-1]: texts.left, [1]: texts.right, [-columns]: texts.up, [columns]: texts.down };
  const going = onward[arrow[arrow.indexOf(cell) + 1] - cell];
  return cell === arrow[0] ? [going, texts.tail] : [going];
}

/** For a screen reader, as the window says it. */
function describeCell(game, cell, fault) {
  const words = [contentOf(game, cell), ...arrowWords(game.puzzle, cell)];
  if (fault?.cells.includes(cell)) words.push(isBroken(fault) ? texts.broken : texts.pointedOut);
  return `${cellName(game.puzzle, cell)}: ${words.join(texts.comma)}`;
}
