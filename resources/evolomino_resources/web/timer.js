// The timer: when it runs, and whether it shows.
"use strict";

// Several ticks a second keep the clock from seeming to skip one.
const TICK_MILLISECONDS = 250;
// A longer gap between two ticks means that the device slept. Less would also drop the time that a slow one stalls.
const LONGEST_TICK_SECONDS = 5;

class Timer {
  constructor() {
    this.game = null;
    this.lastTick = performance.now();
    this.isHidden = storage.get("hide-timer") === true;
    part("timer").addEventListener("click", () => this.toggle());
    setInterval(() => this.tick(), TICK_MILLISECONDS);
  }

  follow(game) {
    this.game = game;
    if (game) this.refresh();
  }

  toggle() {
    this.isHidden = !this.isHidden;
    storage.set("hide-timer", this.isHidden);
    this.refresh();
  }

  tick() {
    const now = performance.now();
    const seconds = (now - this.lastTick) / 1000;
    this.lastTick = now;
    if (this.game && reader.isPlaying && seconds <= LONGEST_TICK_SECONDS) {
      this.game.spend(seconds);
      this.refresh();
    }
  }

  refresh() {
    const time = this.isHidden ? "" : clockText(this.game.seconds);
    if (part("time").textContent !== time) part("time").textContent = time;
    part("timer").title = this.isHidden ? texts.showTimer : texts.hideTimer;
  }
}
