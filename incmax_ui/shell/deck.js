// A player on a page of the app.

import { address } from "../player/address.js";
import { Player } from "../player/player.js";
import { connection } from "./connection.js";
import { leaveCurtain, liftCurtain } from "./curtain.js";
import { forgetShown } from "./route.js";
import { keyed, themeOf } from "./streamlit.js";

/** @import { Courier } from "./streamlit.js" */

/** @type {Courier | undefined} */
let toDrafts;

/** A component of its own, in a fragment. It carries moves to Python, and drafts back.
 * @type {(host: HTMLElement, courier: Courier) => Part} */
export function wire(_, courier) {
  toDrafts = courier;
  return { update() {} };
}

/** @type {(host: HTMLElement, courier: Courier, signal: AbortSignal) => Part} */
export function deck(host, _, signal) {
  // The default slot of mount.py.
  const isMain = Boolean(host.closest(keyed("player")));
  const player = new Player(host, {
    isInset: !isMain,
    canOpen: () => true,
    open: (href) => connection.open(href),
    moved: () => connection.giveUpLink(),
    // The downloads follow the route.
    rerouted: () => address.refresh(),
    drafts: () => toDrafts,
  });
  signal.addEventListener("abort", () => {
    leaveCurtain(player);
    player.destroy();
  });
  /** @type {Values | undefined} */
  let loaded;
  return {
    update(sent) {
      player.setTheme(themeOf(host));
      if (isMain) liftCurtain(player);
      if (sent === loaded) return;
      if (loaded) forgetShown();
      player.load(sent);
      loaded = sent;
    },
  };
}
