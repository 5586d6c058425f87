// The row under the three views: β, what it gives, and the way back.

import { same, withBeta } from "./wish.js";

/** @import { Mover } from "./mover.js" */
/** @import { Player } from "../player.js" */

const HTML = `<div class="im-whatif">
  <b class="im-counter">β = <span></span></b>
  <span class="im-beta"><input type="range" min="0" aria-label="β"></span>
  <span class="im-outcome"></span>
  <span class="im-waiting" role="status">Out of date: waiting for the server.</span>
  <button data-move="undo" class="quiet" title="Take the last move back">Undo</button>
  <button data-move="reset" class="quiet" title="Take all moves back">Reset</button>
</div>`;

export class Dial {
  /** What the row shows. Writing it again would cost a layout at every step. */
  state = "";

  /** @param {Player} player
   * @param {Mover | null} mover Without one, as in a file, the row only tells. */
  constructor(player, mover) {
    const { root, find } = player.view;
    find(".im-timeline").insertAdjacentHTML("afterend", HTML);
    this.find = find;
    this.mover = mover;
    this.slider = find(".im-beta input");
    /** The slider's stops, which must not change under the hand.
     * @type {WhatIf | null} */
    this.scale = null;
    find(".im-whatif").classList.toggle("fixed", !mover);
    if (!mover) return;
    const { signal } = player.life;
    this.slider.addEventListener("pointerdown", () => mover.grab(false));
    // After a drag, the arrow keys go on moving C.
    this.slider.addEventListener("pointerup", () => root.focus({ preventScroll: true }));
    for (const type of ["pointerup", "pointercancel"])
      addEventListener(type, () => mover.grip.down && mover.letGo(), { signal, capture: true });
    this.slider.addEventListener("input", () => {
      if (this.scale) mover.move(withBeta(mover.wanted, this.scale, this.scale.betas[Number(this.slider.value)]));
    });
    root.addEventListener("click", ({ target }) => {
      const { move } = /** @type {HTMLElement} */ (target).dataset;
      if (move === "undo") mover.undo();
      if (move === "reset") mover.jump(mover.start);
    });
  }

  /** @param {WhatIf} shown */
  show(shown) {
    const { find, mover, slider } = this;
    const { wanted } = mover ?? {};
    const beta = !wanted || same(wanted, shown.asked) ? shown.beta : (wanted.beta ?? shown.usual ?? shown.beta);
    const state = JSON.stringify([beta, shown.facts, wanted, mover?.canUndo, Boolean(mover?.hand)]);
    if (state === this.state) return;
    this.state = state;
    find(".im-whatif b span").textContent = beta;
    find(".im-outcome").innerHTML = shown.facts;
    if (!mover) return;
    if (!this.scale?.betas.includes(beta) || !mover.hand) this.scale = shown;
    const { betas, fitting } = this.scale;
    slider.max = String(betas.length - 1);
    if (betas.includes(beta)) slider.value = String(betas.indexOf(beta));
    slider.ariaValueText = beta;
    find(".im-beta").style.setProperty("--fitting", String(Math.max(fitting - 1, 0) / (betas.length - 1)));
    find("[data-move=undo]").ariaDisabled = String(!mover.canUndo);
    find("[data-move=reset]").ariaDisabled = String(same(mover.start, mover.wanted));
  }
}
