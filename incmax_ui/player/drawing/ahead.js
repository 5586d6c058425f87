// Plotly needs several frames for a figure. So while the user reads, a second view shows the next frame and hands
// over its charts. It is gone before the browser paints, and a chart that turns out not to fit is just not used.

import { frameAt } from "../state/frame.js";
import { next } from "../state/position.js";
import { SLIDE_MS } from "./slide.js";
import { View } from "./view.js";

// Longer than the pauses of a key that is held down.
const STEP_PAUSE_MS = 60;
// Characters of HTML. Building a larger stage twice would cost more than it saves.
const LARGEST_STAGE = 60_000;

/** What decides a frame's curves and axes, and the room that they get.
 * @param {Frame} frame */
const looks = ({ position, hidden, options, beat, axes }) =>
  JSON.stringify([position.deck, hidden, [...options], beat?.live, axes]);

export class Ahead {
  /** @param {View} view */
  constructor(view) {
    this.view = view;
    /** Going through the lines of one step needs just one look at the next.
     * @type {object | null} */
    this.lookedAt = null;
  }

  /** @param {Frame} frame The one on show. */
  plan(frame) {
    this.cancel();
    // A draft is soon replaced, and the hand that moves must not wait.
    if (!frame.script.playable || "answers" in frame.script) return;
    this.timer = setTimeout(() => this.look(frame), frame.beat || frame.position.opening ? SLIDE_MS : STEP_PAUSE_MS);
  }

  cancel() {
    clearTimeout(this.timer);
  }

  /** @param {Frame} frame */
  look(frame) {
    const { script, position, beat, deck } = frame;
    const there = next(
      script,
      position,
      beat || position.opening ? { type: "next" } : { type: "step", step: position.step + 1 },
    );
    if (there === position || (!beat && deck.steps[there.step] === this.lookedAt)) return;
    this.lookedAt = beat ? null : deck.steps[there.step];
    const coming = frameAt(script, there);
    const alike = looks(coming) === looks(frame);
    // Where the charts on show will do, setting a beat's text still pays: the browser remembers its glyphs.
    if (beat || !alike) this.draw(coming, !alike);
  }

  /** @param {Frame} frame
   * @param {boolean} withCharts */
  draw(frame, withCharts) {
    const { root, stage, resolve } = this.view;
    if (!window.Plotly || !root.isConnected || frame.deck.stage.length > LARGEST_STAGE) return;
    const spare = new View(/** @type {Element} */ (root.parentNode), resolve);
    spare.root.className = root.className;
    spare.root.dataset.theme = root.dataset.theme;
    // Out of the flow, so that the page does not grow.
    Object.assign(spare.root.style, { position: "fixed", width: getComputedStyle(root).width });
    spare.mount(frame);
    if (!withCharts) spare.stage.charts.clear();
    spare.show(frame);
    stage.takeSpares(spare.stage);
    spare.destroy();
  }
}
