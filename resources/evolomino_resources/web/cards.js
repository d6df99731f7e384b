// The index of a pack: a card for each puzzle.
"use strict";

// Cards this far out of view are drawn too. Farther shows fewer blanks in a quick scroll, and draws more.
const DRAWN_AHEAD = "400px";

/** The game of each thumbnail that is still blank. A long pack draws only those that come into view. */
const blankThumbnails = new Map();
const thumbnailWatcher = new IntersectionObserver((entries) => {
  for (const { target } of entries.filter((entry) => entry.isIntersecting)) drawThumbnail(target);
}, { rootMargin: DRAWN_AHEAD });

function drawThumbnail(svg) {
  const game = blankThumbnails.get(svg);
  if (game) drawBoard(svg, game.puzzle, { squares: game.squares });
  blankThumbnails.delete(svg);
  thumbnailWatcher.unobserve(svg);
}

function cardOf(game, number) {
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  svg.setAttribute("aria-hidden", true);
  blankThumbnails.set(svg, game);
  thumbnailWatcher.observe(svg);
  const card = element("a", "", game.wasSolved ? "solved" : "");
  card.href = `#${number}`;
  card.append(
    svg,
    element("b", titleOf(game, number)),
    element("small", factsOf(game).join(" · ")),
    element("small", standingOf(game), "standing"),
  );
  const item = element("li");
  item.append(card);
  return item;
}

function showCards(games) {
  thumbnailWatcher.disconnect();
  blankThumbnails.clear();
  part("cards").replaceChildren(...games.map((game, place) => cardOf(game, place + 1)));
}

addEventListener("beforeprint", () => blankThumbnails.forEach((_, svg) => drawThumbnail(svg)));
