// The keyboard.
"use strict";

const MOVES = new Map([["arrowup", [0, -1]], ["arrowdown", [0, 1]], ["arrowleft", [-1, 0]], ["arrowright", [1, 0]]]);
const MARKS = new Map([[" ", SQUARE], ["z", SQUARE], ["x", DOT], [".", DOT], ["delete", EMPTY], ["backspace", EMPTY]]);
const BUTTONS = new Map([["c", "check"], ["+", "zoom-in"], ["=", "zoom-in"], ["-", "zoom-out"]]);

/** What the key types, wherever the layout puts it. On a layout without Latin letters, a letter counts by its place. */
function keyOf({ key, code }) {
  const isLatin = /^[ -~]+$/.test(key);
  return (isLatin ? key : code.replace(/^Key/, "")).toLowerCase();
}

function buttonFor(event) {
  const key = keyOf(event);
  if (event.altKey) return undefined;
  if (!event.ctrlKey && !event.metaKey) return BUTTONS.get(key);
  if (key === "z") return event.shiftKey ? "redo" : "undo";
  return key === "y" ? "redo" : undefined;
}

function listenToKeys(svg, play) {
  svg.addEventListener("keydown", (event) => {
    const key = keyOf(event);
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (MOVES.has(key)) play.moveCursor(...MOVES.get(key));
    else if (MARKS.has(key)) play.markCursor(MARKS.get(key));
    else return;
    event.preventDefault();
  });

  svg.addEventListener("keyup", (event) => {
    if (event.key === "Tab") play.showCursor();
  });

  document.addEventListener("keydown", (event) => {
    const button = buttonFor(event);
    if (play.game && button) {
      event.preventDefault();
      part(button).click();
    }
  });
}
