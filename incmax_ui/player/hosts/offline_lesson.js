// The exported lesson: one player, with no server and no other pages to open.

import { address } from "../address.js";
import { Player } from "../player.js";
import { followScheme, readDecks } from "./file.js";

const lesson = await readDecks();
const player = new Player(/** @type {Element} */ (document.querySelector("main")), { canOpen: () => false });
address.inHash = true;
address.addEventListener("leave", () => address.arrive());
followScheme(player);
player.load(lesson);
address.arrive();
