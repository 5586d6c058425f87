// All that a player gains on Phases, Curve and Proof: their tabs, β, and the handles.

import { isPlainClick } from "../controls/clicks.js";
import { make } from "../drawing/html.js";
import { remembered } from "../storage.js";
import { findBeat } from "../state/script.js";
import { Dial } from "./dial.js";
import { Handles } from "./handles.js";
import { Mover } from "./mover.js";
import { hrefTo, VIEWS } from "./places.js";

/** @import { Player } from "../player.js" */
/** @import { Left } from "./places.js" */

/** @type {(script: Script, view: string) => ReturnType<typeof remembered>} */
const memory = (script, view) => remembered(`incmax-${view}-${script.subject}`);

/** @type {(script: Script, view: string) => Left | undefined} */
const leftOn = (script, view) => JSON.parse(memory(script, view).read() ?? "null") ?? undefined;

export class ThreeViews {
  /** @param {Player} player
   * @param {boolean} movable */
  constructor(player, movable) {
    this.player = player;
    this.mover = movable ? new Mover(player, () => this.showMoves()) : null;
    this.dial = new Dial(player, this.mover);
    this.handles = this.mover && new Handles(player, this.mover);
    this.tabs = Object.entries(VIEWS).map(([view, textContent]) => {
      const tab = make("button", {
        textContent,
        value: view,
        onclick: () => this.turnTo(view),
      });
      return player.view.find(".im-views").appendChild(tab);
    });
    player.view.find("[data-act=tour]").addEventListener("click", (event) => {
      const view = this.leftTour(player.frame);
      if (!view || view === player.frame.deck.name) return;
      event.stopPropagation();
      player.open(`${view}?beat=${leftOn(player.script, view)?.beat}`, true);
    });
    // The page's own links to a view do as its tab does.
    document.addEventListener(
      "click",
      (event) => {
        const link = /** @type {Element} */ (event.target).closest("a");
        const view = link?.pathname.split("/").at(-1) ?? "";
        if (!(view in VIEWS) || link?.closest(".im") || !isPlainClick(event)) return;
        event.preventDefault();
        event.stopPropagation();
        this.turnTo(view);
      },
      { capture: true, signal: player.life.signal },
    );
  }

  /** A view's own tab leads to its result.
   * @param {string} view */
  turnTo(view) {
    const { player } = this;
    if (view === player.frame.deck.name) return player.steer({ type: "result" });
    player.open(hrefTo(view, player.frame, leftOn(player.script, view)), true);
  }

  /** A void guarantee lures the user to Proof from the tour of any view. The way back is to the latest of them.
   * @param {Frame} frame */
  leftTour({ script, deck, beat, position }) {
    if (deck.name !== "proof" || !deck.notice || beat) return undefined;
    const view = memory(script, "latest-tour").read() ?? undefined;
    // On the result, Next leads to Proof's own tour already.
    return position.opening && view === "proof" ? undefined : view;
  }

  /** The tour goes on where it was left on an earlier visit.
   * @type {(script: Script, position: Position) => Position} */
  recall(script, position) {
    if (position.stop !== null) return position;
    const stop = findBeat(script, leftOn(script, script.decks[0].name)?.beat);
    return stop < 0 ? position : { ...position, stop, recalled: true };
  }

  /** @param {Frame} frame */
  show({ script, deck, position: { stop, touring } }) {
    for (const tab of this.tabs) tab.ariaPressed = String(tab.value === deck.name);
    if (stop !== null) memory(script, deck.name).write(JSON.stringify({ beat: script.stops[stop].beat.id, touring }));
    if (touring) memory(script, "latest-tour").write(deck.name);
    if (this.mover) this.mover.sync();
    else this.showMoves();
  }

  showMoves() {
    const { whatif } = this.player.frame.deck;
    this.handles?.show();
    if (whatif) this.dial.show(whatif);
  }
}
