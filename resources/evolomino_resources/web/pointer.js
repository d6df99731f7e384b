// Mouse, fingers and pen. One draws, a long press is the second button, and two fingers pinch and pan.
"use strict";

const MIDDLE_BUTTON = 1;
const RIGHT_BUTTON = 2;
// Shorter makes the second button quicker, and takes more slow taps for it.
const LONG_PRESS_MILLISECONDS = 450;
// How many pixels a finger may wobble and still be holding still. More delays the start of a drag.
const SLOP = 12;
// A stroke is followed in steps of this many pixels. Longer steps are cheaper, and can miss a small cell.
const STROKE_STEP = 3;

function distance(from, to) {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

function between(from, to, share) {
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

class Pointer {
  constructor(svg, play) {
    this.svg = svg;
    this.play = play;
    this.view = play.view;
    /** Where each pointer that is down now lies, by its id. */
    this.points = new Map();
    /** "idle", "drawing", "panning", or "waiting" while it may yet be a tap, a drag or a long press. */
    this.state = "idle";
    svg.addEventListener("pointerdown", (event) => this.press(event));
    svg.addEventListener("pointermove", (event) => this.move(event));
    svg.addEventListener("pointerup", (event) => this.lift(event));
    svg.addEventListener("pointercancel", () => this.cancel());
    svg.addEventListener("contextmenu", (event) => event.preventDefault());
  }

  press(event) {
    // A pointer whose end never came must not pass for a second finger.
    if (event.isPrimary) this.cancel();
    const point = { x: event.clientX, y: event.clientY };
    this.points.set(event.pointerId, point);
    this.svg.setPointerCapture(event.pointerId);
    this.start = point;
    if (this.points.size > 1 || event.button === MIDDLE_BUTTON) {
      this.play.dropStroke();
      this.become("panning");
    } else if (event.button === RIGHT_BUTTON || event.shiftKey) {
      this.beginStroke({ otherPen: true });
    } else if (event.pointerType !== "mouse") {
      this.become("waiting");
      this.hold = setTimeout(() => this.beginStroke({ otherPen: true }), LONG_PRESS_MILLISECONDS);
    } else if (this.play.dragMovesBoard) {
      this.become("waiting");
    } else {
      this.beginStroke({ otherPen: false });
    }
  }

  move(event) {
    if (!this.points.has(event.pointerId)) return;
    const from = this.points.get(event.pointerId);
    const to = { x: event.clientX, y: event.clientY };
    if (this.state === "waiting") {
      if (distance(from, to) <= SLOP) return;
      if (this.play.dragMovesBoard) this.become("panning");
      else this.beginStroke({ otherPen: false });
    }
    this.points.set(event.pointerId, to);
    const other = [...this.points.values()].find((point) => point !== to);
    if (other) this.pinch(from, to, other);
    else if (this.state === "panning") this.view.drag(from, to);
    else this.play.extendStroke(this.cellsAlong(from, to));
  }

  lift(event) {
    if (!this.points.delete(event.pointerId) || this.points.size > 0) return;
    if (this.state === "waiting") this.beginStroke({ otherPen: false });
    this.play.endStroke();
    this.become("idle");
  }

  cancel() {
    this.points.clear();
    this.play.dropStroke();
    this.become("idle");
  }

  become(state) {
    clearTimeout(this.hold);
    this.state = state;
  }

  beginStroke({ otherPen }) {
    this.become("drawing");
    const cell = this.view.cellAt(this.start);
    if (cell !== null) this.play.beginStroke(cell, { otherPen });
  }

  cellsAlong(from, to) {
    const steps = Math.ceil(distance(from, to) / STROKE_STEP);
    const cells = Array.from({ length: steps }, (_, step) => this.view.cellAt(between(from, to, (step + 1) / steps)));
    return new Set(cells.filter((cell) => cell !== null));
  }

  /** One finger went `from` `to`, and the `other` stayed. */
  pinch(from, to, other) {
    if (distance(from, other) === 0) return;
    const middle = between(from, other, 0.5);
    this.view.zoom(distance(to, other) / distance(from, other), middle);
    this.view.drag(middle, between(to, other, 0.5));
  }
}
