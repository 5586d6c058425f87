// The exported lecture: several decks in one player, with no server.

import { address } from "../address.js";
import { Player } from "../player.js";
import { followScheme, readDecks } from "./file.js";

/** @type {Deck[]} */
const decks = await readDecks();
const player = new Player(/** @type {Element} */ (document.querySelector("main")), {
  canOpen: (href) => decks.some((deck) => deck.name === href.split("?")[0]),
  open: (href) => address.turnTo(href.split("?")[0], href.split("?")[1]),
});

function showView() {
  player.autoplay.stop();
  player.load(decks.find((deck) => `#${deck.name}` === address.url.hash) ?? decks[0]);
  address.arrive();
}

addEventListener("keydown", ({ ctrlKey, metaKey, altKey, key }) => {
  if (!ctrlKey && !metaKey && !altKey) player.views?.tabs[Number(key) - 1]?.click();
});
followScheme(player);
showView();
address.addEventListener("leave", showView);
