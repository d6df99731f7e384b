// Starts the page, and shows either the index or one puzzle. The address ends in that puzzle's number.
"use strict";

const packTitle = part("title").textContent;
const games = (pack.puzzles ?? [pack]).map((record) => new Game(record));
const play = new Play(part("board"));
const pointer = new Pointer(part("board"), play);

function showHeader(title, author, facts) {
  document.title = title;
  part("title").textContent = title;
  const genre = title === texts.genre ? "" : texts.genre;
  part("facts").textContent = [genre, author && filledIn(texts.by, { author }), ...facts].filter(Boolean).join(" · ");
}

function showIndex() {
  const solved = games.filter((game) => game.wasSolved).length;
  showHeader(packTitle, pack.author, [filledIn(texts.progress, { solved, count: games.length })]);
  part("notes").textContent = "";
  showCards(games);
}

function showPuzzle(game, number) {
  const title = games.length > 1 ? titleOf(game, number) : packTitle;
  showHeader(title, game.record.author ?? pack.author, factsOf(game));
  part("notes").textContent = game.record.notes ?? "";
  Object.assign(part("previous"), { href: `#${number - 1}`, hidden: number === 1 });
  Object.assign(part("next"), { href: `#${number + 1}`, hidden: number === games.length });
}

function show(hash) {
  const number = games.length === 1 ? 1 : Number(hash.slice(1));
  const game = games[number - 1] ?? null;
  pointer.cancel();
  // A pack may hold one puzzle twice, and both share their progress.
  if (!storage.isRefused) game?.load();
  document.body.className = game ? "playing" : "choosing";
  if (game) showPuzzle(game, number);
  else showIndex();
  play.open(game);
}

/** The focus goes to the board, or back to the card that the player came from. */
function goTo(hash) {
  const left = games.indexOf(play.game);
  show(hash);
  scrollTo(0, 0);
  if (play.game) part("board").focus({ preventScroll: true });
  else part("cards").children[left]?.firstChild.focus();
}

// Another tab may be playing the same puzzle. Its moves are taken in, so that no tick undoes them.
storage.watch((key) => {
  const changed = games.filter((game) => game.key === key);
  for (const game of changed) game.load();
  if (changed.includes(play.game)) play.refresh();
});
addEventListener("hashchange", () => goTo(location.hash));
if (isFramed) behaveAsGuest(goTo);
listenToKeys(part("board"), play);
offerThemes();

part("back").hidden = games.length === 1;
drawBoard(part("example").firstChild, puzzleFrom(texts.sample), { squares: cellsIn(texts.sample.solution, SQUARE) });
show(location.hash);
if (play.game && !isFramed) part("board").focus({ preventScroll: true });
