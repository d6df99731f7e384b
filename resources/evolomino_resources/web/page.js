// The page: an index, and one puzzle at a time. The address ends in that puzzle's number.
"use strict";

const part = (id) => document.getElementById(id);
const texts = JSON.parse(part("texts").textContent);
const pack = JSON.parse(part("evolomino").textContent);
const games = (pack.puzzles ?? [pack]).map((record) => new Game(record));
const board = part("board");
const heading = document.title;

const MIDDLE_BUTTON = 1;
const RIGHT_BUTTON = 2;
// A drag is followed in steps of this many pixels. Longer steps are cheaper, and can miss a small cell.
const DRAG_STEP = 3;
// Cards this far out of view are drawn too. Farther shows fewer blanks in a quick scroll, and draws more.
const DRAWN_AHEAD = "400px";

let game = null;
let pen = SQUARE;
let stroke = null;
let cursor = 0;
let showsCursor = false;

function element(tag, text = "", className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

function filledIn(text, values) {
  return text.replaceAll(/\{(\w+)\}/g, (_, name) => values[name]);
}

function clock(seconds) {
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

function titleOf(each) {
  return games.length > 1 ? `${games.indexOf(each) + 1}. ${each.record.title ?? ""}` : heading;
}

function factsOf({ puzzle, record }) {
  const grade = Object.hasOwn(texts.grades, record.grade) ? texts.grades[record.grade] : record.grade;
  return [`${puzzle.columns}×${puzzle.rows}`, grade];
}

function showHeader(title, author, facts) {
  document.title = document.querySelector("h1").textContent = title;
  const genre = title === texts.genre ? "" : texts.genre;
  part("facts").textContent = [genre, author && filledIn(texts.by, { author }), ...facts].filter(Boolean).join(" · ");
}

// The index

const thumbnails = new Map();
// A long pack draws only the cards that come into view.
const watcher = new IntersectionObserver((entries) => {
  for (const { target } of entries.filter((entry) => entry.isIntersecting)) drawThumbnail(target);
}, { rootMargin: DRAWN_AHEAD });

function drawThumbnail(svg) {
  const { puzzle, squares } = thumbnails.get(svg);
  drawBoard(svg, puzzle, { squares });
  watcher.unobserve(svg);
}

function cardOf(each, number) {
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  const card = Object.assign(element("a", "", each.wasSolved ? "solved" : ""), { href: `#${number + 1}` });
  const begun = each.marks === each.blank ? "" : texts.begun;
  const standing = each.wasSolved ? filledIn(texts.solvedIn, { time: clock(each.seconds) }) : begun;
  const facts = factsOf(each).filter(Boolean).join(" · ");
  card.append(svg, element("b", titleOf(each)), element("small", facts), element("small", standing, "standing"));
  thumbnails.set(svg, each);
  watcher.observe(svg);
  const item = element("li");
  item.append(card);
  return item;
}

function showIndex() {
  const solved = games.filter((each) => each.wasSolved).length;
  showHeader(heading, pack.author, [filledIn(texts.progress, { solved, count: games.length })]);
  watcher.disconnect();
  thumbnails.clear();
  part("cards").replaceChildren(...games.map(cardOf));
}

// A puzzle

function showPuzzle(number) {
  showHeader(titleOf(game), game.record.author ?? pack.author, factsOf(game));
  board.style.setProperty("--rows", game.puzzle.rows);
  board.style.setProperty("--columns", game.puzzle.columns);
  part("notes").textContent = game.record.notes ?? "";
  part("reveal").hidden = !game.record.solution;
  Object.assign(part("previous"), { href: `#${number - 1}`, hidden: number === 1 });
  Object.assign(part("next"), { href: `#${number + 1}`, hidden: number === games.length });
  cursor = 0;
  refresh();
  board.focus({ preventScroll: true });
}

function refresh(fault = null) {
  const { squares, dots, isSolved: solved } = game;
  drawBoard(board, game.puzzle, { squares, dots, solved, faults: fault?.cells, cursor: showsCursor ? cursor : null });
  const praise = game.wasRevealed ? texts.revealed : filledIn(texts.solvedIn, { time: clock(game.seconds) });
  Object.assign(part("message"), {
    textContent: solved ? praise : (texts.faults[fault?.rule] ?? ""),
    className: solved ? "good" : "bad",
  });
  part("next").classList.toggle("ready", solved);
  part("undo").disabled = !game.canGo(-1);
  part("redo").disabled = !game.canGo(1);
  part("square").setAttribute("aria-pressed", pen === SQUARE);
  part("dot").setAttribute("aria-pressed", pen === DOT);
  part("timer").textContent = clock(game.seconds);
  part("forgetful").hidden = !storage.isRefused;
}

function route() {
  const number = games.length === 1 ? 1 : Number(location.hash.slice(1));
  game?.settle();
  game = games[number - 1] ?? null;
  stroke = null;
  part("index").hidden = game !== null;
  part("play").hidden = part("timer").hidden = game === null;
  part("back").hidden = game === null || games.length === 1;
  if (game) showPuzzle(number);
  else showIndex();
  scrollTo(0, 0);
}

// Input

function toggled(cell, symbol) {
  return game.marks[cell] === symbol ? EMPTY : symbol;
}

board.addEventListener("contextmenu", (event) => event.preventDefault());

board.addEventListener("pointerdown", (event) => {
  const cell = cellAt(board, game.puzzle, event.clientX, event.clientY);
  if (stroke) {
    // A second finger means a pinch, which draws nothing.
    dropStroke();
  } else if (event.isPrimary && cell !== null && event.button !== MIDDLE_BUTTON) {
    const otherPen = pen === SQUARE ? DOT : SQUARE;
    const isSecondary = event.button === RIGHT_BUTTON || event.shiftKey;
    const symbol = toggled(cell, isSecondary ? otherPen : pen);
    stroke = { symbol, x: event.clientX, y: event.clientY };
    cursor = cell;
    showsCursor = false;
    board.setPointerCapture(event.pointerId);
    game.paint(cell, symbol);
    refresh();
  }
});

board.addEventListener("pointermove", ({ clientX: x, clientY: y }) => {
  if (!stroke) return;
  const before = game.marks;
  const steps = Math.ceil(Math.hypot(x - stroke.x, y - stroke.y) / DRAG_STEP);
  for (let step = 1; step <= steps; step += 1) {
    const share = step / steps;
    const cell = cellAt(board, game.puzzle, stroke.x + share * (x - stroke.x), stroke.y + share * (y - stroke.y));
    if (cell !== null) game.paint(cell, stroke.symbol);
  }
  Object.assign(stroke, { x, y });
  if (game.marks !== before) refresh();
});

function dropStroke() {
  stroke = null;
  game.go(0);
  refresh();
}

board.addEventListener("pointercancel", dropStroke);
board.addEventListener("pointerup", () => {
  stroke = null;
  game.settle();
  refresh();
});

const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
const MARKS = { Space: SQUARE, KeyZ: SQUARE, KeyX: DOT, Period: DOT, Delete: EMPTY, Backspace: EMPTY };

function describeCursor() {
  const { columns, shaded, givens, arrowAt } = game.puzzle;
  const place = filledIn(texts.cell, { row: Math.floor(cursor / columns) + 1, column: (cursor % columns) + 1 });
  const mark = { [SQUARE]: texts.square, [DOT]: texts.dot }[game.marks[cursor]];
  const things = [shaded.has(cursor) && texts.shaded, givens.has(cursor) && texts.given, arrowAt.has(cursor) && texts.arrow];
  part("spoken").textContent = [place, mark, ...things].filter(Boolean).join(", ");
}

board.addEventListener("keydown", (event) => {
  const { rows, columns } = game.puzzle;
  const isKnown = event.key in MOVES || event.code in MARKS;
  if (!isKnown || event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key in MOVES) {
    const [down, right] = MOVES[event.key];
    const row = Math.floor(cursor / columns) + down;
    const column = (cursor % columns) + right;
    if (row >= 0 && row < rows && column >= 0 && column < columns) cursor = row * columns + column;
  } else {
    game.paint(cursor, toggled(cursor, MARKS[event.code]));
    game.settle();
  }
  event.preventDefault();
  showsCursor = true;
  describeCursor();
  refresh();
});

board.addEventListener("keyup", (event) => {
  if (event.key !== "Tab") return;
  showsCursor = true;
  refresh();
});

document.addEventListener("keydown", (event) => {
  // On a layout without Latin letters, a key counts by its place.
  const letter = (/^[a-z]$/i.test(event.key) ? event.key : event.code.slice("Key".length)).toLowerCase();
  const withControl = { z: event.shiftKey ? "redo" : "undo", y: "redo" };
  const name = (event.ctrlKey || event.metaKey ? withControl : { c: "check" })[letter];
  if (game && name) {
    event.preventDefault();
    part(name).click();
  }
});

const BUTTONS = {
  square: () => (pen = SQUARE),
  dot: () => (pen = DOT),
  undo: () => game.go(-1),
  redo: () => game.go(1),
  restart: () => game.restart(),
  reveal: () => game.reveal(),
};
for (const [name, run] of Object.entries(BUTTONS)) {
  part(name).addEventListener("click", () => {
    run();
    refresh();
  });
}
part("check").addEventListener("click", () => refresh(game.fault));

// The rest of the page

const prefersDark = matchMedia("(prefers-color-scheme: dark)");
const followTheme = () => document.documentElement.classList.toggle("dark", storage.get("dark") ?? prefersDark.matches);
prefersDark.addEventListener("change", followTheme);
part("theme").addEventListener("click", () => storage.set("dark", document.documentElement.classList.toggle("dark")));

setInterval(() => {
  if (game && !game.isSolved && !document.hidden) {
    game.seconds += 1;
    game.save();
    part("timer").textContent = clock(game.seconds);
  }
}, 1000);

// Another tab may be playing the same puzzle. Its moves are taken in, so that no tick undoes them.
addEventListener("storage", ({ key, newValue }) => {
  const changed = games.find((each) => key === `evolomino:${each.key}`);
  if (changed && !newValue?.includes(`"${changed.history[changed.place]}"`)) {
    changed.load();
    if (changed === game) refresh();
  }
});
addEventListener("beforeprint", () => thumbnails.forEach((_, svg) => drawThumbnail(svg)));
addEventListener("hashchange", route);

for (const each of document.querySelectorAll("[data-text]")) each.textContent = texts[each.dataset.text];
for (const each of document.querySelectorAll("[data-label]")) each.setAttribute("aria-label", texts[each.dataset.label]);
for (const each of document.querySelectorAll("button[data-label]")) each.title = texts[each.dataset.label];
part("rules").append(...texts.rules.map((rule) => element("li", rule)));
part("about").textContent = pack.description ?? "";
drawBoard(part("example"), puzzleFrom(texts.sample), { squares: cellsIn(texts.sample.solution, SQUARE) });
followTheme();
route();
