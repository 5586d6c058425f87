// A change of page replaces the player. In Present, a picture of the old one fills the screen until the new one takes over.

import { whenIdle } from "./streamlit.js";

/** @import { Player } from "../player/player.js" */

// A page that has been finished for so long has no player.
const PATIENCE_MS = 1000;

/** @type {AbortController | null} */
let curtain = null;

/** @param {Player} player One that is about to go. */
export function leaveCurtain({ screen, view }) {
  if (!screen.presenting) return;
  // Or it would end full screen as it goes.
  screen.presenting = false;
  const picture = /** @type {HTMLElement} */ (view.root.cloneNode(true));
  picture.inert = true;
  for (const name of ["testid", "beat", "c", "ratio"]) delete picture.dataset[name];
  document.body.append(picture);
  picture.showPopover?.();
  curtain = new AbortController();
  curtain.signal.onabort = () => picture.remove();
  whenIdle(() => PATIENCE_MS, giveUp, curtain.signal);
}

function giveUp() {
  curtain?.abort();
  if (document.fullscreenElement) document.exitFullscreen();
}

/** @param {Player} player One that is about to draw for the first time. */
export function liftCurtain({ screen }) {
  if (curtain?.signal.aborted === false) screen.present(true);
  curtain?.abort();
}
