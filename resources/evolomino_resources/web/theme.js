// Light or dark: as the system has it, until the player chooses.
"use strict";

function chooseTheme(isDark) {
  part("dark").media = isDark ? "screen" : "not all";
}

function offerThemes() {
  const chosen = storage.get("dark");
  if (chosen !== null) chooseTheme(chosen);
  part("theme").addEventListener("click", () => {
    const wasDark = matchMedia(part("dark").media).matches;
    chooseTheme(!wasDark);
    storage.set("dark", !wasDark);
  });
}
