// What is kept in the browser, where that is allowed.
"use strict";

const STORAGE_PREFIX = "evolomino:";

const storage = {
  isRefused: false,
  get(key) {
    try {
      return JSON.parse(localStorage.getItem(STORAGE_PREFIX + key));
    } catch {
      return null;
    }
  },
  set(key, value) {
    try {
      localStorage.setItem(STORAGE_PREFIX + key, JSON.stringify(value));
    } catch {
      this.isRefused = true;
    }
  },
  /** `listener` gets each key that another tab writes. */
  watch(listener) {
    addEventListener("storage", ({ key }) => {
      if (key?.startsWith(STORAGE_PREFIX)) listener(key.slice(STORAGE_PREFIX.length));
    });
  },
};

function secondsOrNull(value) {
  return Number.isInteger(value) && value >= 0 ? value : null;
}

/** What `Game.save` wrote, or a fresh start. Pages of version 1.1 wrote only the first four fields. */
function storedProgress(key, blank) {
  const stored = storage.get(key) ?? {};
  const seconds = secondsOrNull(stored.seconds) ?? 0;
  const solved = stored.solved === true;
  const revealed = stored.revealed === true;
  // Those pages kept no time of solving but the clock itself, and 0:00 is one that Restart wiped.
  const clockOfSolve = solved && !revealed && seconds > 0 ? seconds : null;
  return {
    marks: typeof stored.marks === "string" && stored.marks.length === blank.length ? stored.marks : blank,
    seconds,
    solved,
    revealed,
    looked: stored.looked === true || revealed,
    time: stored.time === undefined ? clockOfSolve : secondsOrNull(stored.time),
    best: secondsOrNull(stored.best),
  };
}
