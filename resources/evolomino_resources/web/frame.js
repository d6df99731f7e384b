// In a frame, as on a blog, the page is a guest: the focus, the scrolling and the Back button are the host's.
"use strict";

const isFramed = window.self !== window.top;

/** A blog's reader is playing only after touching the puzzle, and while it is on the screen. */
const reader = {
  hasTouched: !isFramed,
  seesBoard: true,
  get isPlaying() {
    return this.hasTouched && this.seesBoard && !document.hidden;
  },
};

function behaveAsGuest(goTo) {
  for (const type of ["pointerup", "click", "keydown"]) addEventListener(type, () => (reader.hasTouched = true));

  new IntersectionObserver((entries) => {
    reader.seesBoard = entries.at(-1).isIntersecting;
    // Space is then meant to scroll, and must not draw.
    if (!reader.seesBoard) part("board").blur();
  }).observe(part("pane"));

  // A real link would add to the host's history, or even load the host in the frame.
  addEventListener("click", (event) => {
    const link = event.target.closest("a[href^='#']");
    if (link) {
      event.preventDefault();
      goTo(link.getAttribute("href"));
    }
  });
}
