// Draws a board as the window does, in an SVG whose unit is one cell.
"use strict";

// As many as light.css has. It has one more, for a block that is on no arrow or on several.
const TINTS = 7;
const STRAY_TINT = TINTS;

// In cells. Larger or heavier is seen sooner, and hides more of the cell.
const RIM = 0.08;
const GRID_WEIGHT = 0.025;
const BLOCK_INSET = 0.1;
const BLOCK_WEIGHT = 0.035;
const GIVEN_INSET = 0.26;
const ARROW_WEIGHT = 0.05;
const DOT_RADIUS = 0.1;
const DOT_RIM = 0.04;
const CURSOR_WEIGHT = 0.08;
const HALO_INSET = -0.03;
const ARROW_HALO_WEIGHT = 0.3;
const HATCH_WEIGHT = 0.03;
// Three slanting lines, from a cell's top left corner.
const HATCH = "m0 .5l.5-.5m.5 0l-1 1m.5 0l.5-.5";
// From the centre of an arrow's last cell. The shaft ends inside the head, so that no seam shows.
const HEAD_BASE = 0.11;
const SHAFT_END = 0.15;
const HEAD_TIP = 0.42;
const HEAD_SPREAD = 0.15;

const knownTints = new WeakMap();

/** For each arrow, the tint that is farthest from its other uses. */
function tintsOf(puzzle) {
  if (!knownTints.has(puzzle)) {
    const tints = [];
    const middles = puzzle.arrows.map((arrow) => placeOf(puzzle, arrow[Math.floor(arrow.length / 2)]));
    for (const [x, y] of middles) {
      const nearest = Array.from({ length: TINTS }, () => Infinity);
      tints.forEach((tint, other) => {
        nearest[tint] = Math.min(nearest[tint], Math.hypot(middles[other][0] - x, middles[other][1] - y));
      });
      tints.push(nearest.indexOf(Math.max(...nearest)));
    }
    knownTints.set(puzzle, tints);
  }
  return knownTints.get(puzzle);
}

function box(x, y, width, height) {
  return `M${x} ${y}h${width}v${height}h${-width}z`;
}

function tiles(puzzle, cells, inset) {
  const side = 1 - 2 * inset;
  return [...cells].map((cell) => placeOf(puzzle, cell)).map(([x, y]) => box(x + inset, y + inset, side, side)).join("");
}

/** Squares, with the gaps between neighbours filled in. */
function polyominoes(puzzle, cells, inset) {
  const all = new Set(cells);
  const side = 1 - 2 * inset;
  return cells.map((cell) => {
    const [x, y] = placeOf(puzzle, cell);
    const right = x < puzzle.columns - 1 && all.has(cell + 1);
    const below = all.has(cell + puzzle.columns);
    const corner = right && below && all.has(cell + puzzle.columns + 1);
    const span = (joins) => (joins ? side + 1 : side);
    return box(x + inset, y + inset, span(right), span(corner)) + box(x + inset, y + inset, side, span(below));
  }).join("");
}

function filled(outline, colour) {
  return `<path d="${outline}" fill="var(--${colour})"/>`;
}

function stroked(outline, colour, width) {
  return `<path d="${outline}" fill="none" stroke="var(--${colour})" stroke-width="${width}"/>`;
}

function ground(puzzle) {
  const { rows, columns } = puzzle;
  const down = Array.from({ length: columns }, (_, x) => `M${x} 0v${rows}`);
  const across = Array.from({ length: rows }, (_, y) => `M0 ${y}h${columns}`);
  const hatching = [...puzzle.shaded].map((cell) => `M${placeOf(puzzle, cell)}${HATCH}`);
  return filled(box(0, 0, columns, rows), "paper") + filled(tiles(puzzle, puzzle.shaded, 0), "shaded") +
    stroked(hatching.join(""), "hatching", HATCH_WEIGHT) +
    stroked([...down, ...across].join(""), "grid", GRID_WEIGHT);
}

function blocks(puzzle, squares) {
  const byTint = Array.from({ length: TINTS + 1 }, () => []);
  for (const { cells, anchors } of blocksOf(puzzle, squares)) {
    const tint = anchors.length === 1 ? tintsOf(puzzle)[puzzle.arrowAt.get(anchors[0])] : STRAY_TINT;
    byTint[tint].push(...cells);
  }
  return byTint.map((cells, tint) => {
    if (cells.length === 0) return "";
    const edges = filled(polyominoes(puzzle, cells, BLOCK_INSET), `edge${tint}`);
    const insides = filled(polyominoes(puzzle, cells, BLOCK_INSET + BLOCK_WEIGHT), `fill${tint}`);
    const givens = tiles(puzzle, cells.filter((cell) => puzzle.givens.has(cell)), GIVEN_INSET);
    return `<g class="marks">${edges}${insides}</g>` + filled(givens, `given${tint}`) + stroked(givens, "ink", BLOCK_WEIGHT);
  }).join("");
}

function centres(puzzle, cells) {
  return cells.map((cell) => placeOf(puzzle, cell).map((each) => each + 0.5));
}

function arrowLine(puzzle, cells) {
  const points = centres(puzzle, cells);
  const [[fromX, fromY], [x, y]] = points.slice(-2);
  const at = (along, across) => [x + along * (x - fromX) + across * (y - fromY), y + along * (y - fromY) - across * (x - fromX)];
  const shaft = [...points, at(SHAFT_END, 0)];
  const head = [at(HEAD_TIP, 0), at(HEAD_BASE, HEAD_SPREAD), at(HEAD_BASE, -HEAD_SPREAD)];
  return stroked(`M${shaft.join("L")}`, "ink", ARROW_WEIGHT) + filled(`M${head.join("L")}z`, "ink");
}

function dot(puzzle, cell) {
  const [x, y] = placeOf(puzzle, cell);
  return `<circle class="marks" cx="${x + 0.5}" cy="${y + 0.5}" r="${DOT_RADIUS}" ` +
    `fill="var(--player)" stroke="var(--paper)" stroke-width="${DOT_RIM}"/>`;
}

/** One halo behind the whole block or arrow. No single cell is blamed, since any of them may be right. */
function halo(puzzle, fault) {
  if (fault.rule === "two-blocks") return stroked(`M${centres(puzzle, fault.cells).join("L")}`, "focus", ARROW_HALO_WEIGHT);
  const colour = isBroken(fault) ? "fault" : "focus";
  return filled(polyominoes(puzzle, fault.before ?? [], HALO_INSET), "related") +
    filled(polyominoes(puzzle, fault.cells, HALO_INSET), colour);
}

function cursorBox(puzzle, cell) {
  return stroked(tiles(puzzle, [cell], CURSOR_WEIGHT / 2), "ink", CURSOR_WEIGHT);
}

/** Only numbers go into this markup, and never anyone's text. */
function drawBoard(svg, puzzle, { squares = [], dots = [], fault = null, cursor = null, solved = false }) {
  svg.setAttribute("viewBox", [-RIM, -RIM, puzzle.columns + 2 * RIM, puzzle.rows + 2 * RIM].join(" "));
  svg.innerHTML = [
    ground(puzzle),
    stroked(box(0, 0, puzzle.columns, puzzle.rows), solved ? "success" : "ink", RIM),
    fault === null ? "" : `<g class="halo">${halo(puzzle, fault)}</g>`,
    blocks(puzzle, squares),
    ...puzzle.arrows.map((cells) => arrowLine(puzzle, cells)),
    ...[...dots].map((cell) => dot(puzzle, cell)),
    cursor === null ? "" : `<g class="cursor">${cursorBox(puzzle, cursor)}</g>`,
  ].join("");
}
