// Puts the scrubber under its chart, so that the knob stands below the step's place on the axis.

import { placeOf } from "../state/script.js";
import { clamp } from "../state/values.js";

/** @import { View } from "../drawing/view.js" */

// The least share of the row for the steps that a chart does not show.
const LEAST_REST = 0.15;

/** The height at x of a line from the origin through the knee to the end.
 * @type {(x: number, knee: Pair, end: Pair) => number} */
const bent = (x, [kx, ky], [ex, ey]) => (x <= kx ? (x * ky) / kx : ky + ((x - kx) * (ey - ky)) / (ex - kx));

/** Where the first step's slice begins and the last one's ends, if the steps lie evenly on the axis.
 * @type {(deck: Deck) => Pair | null} */
function extent({ steps, param }) {
  const places = steps.map((step, k) => placeOf(step) ?? (param === "C" ? k + 1 : NaN));
  const [first, last] = [places[0], places[places.length - 1]];
  const gap = (last - first) / (places.length - 1);
  const even = gap > 0 && places.every((place, k) => Math.abs(first + k * gap - place) < gap / 4);
  return even ? [first - gap / 2, last + gap / 2] : null;
}

export class Scrubber {
  /** So many steps take this share of the track. The others, beyond a chart that is zoomed in, share the rest. */
  bend = { steps: 1, share: 1 };
  steps = 1;
  /** What it was last laid out for. */
  laidFor = "";
  /** A track must not change under the hand. */
  held = false;

  /** @param {View["find"]} find */
  constructor(find) {
    this.find = find;
  }

  /** @param {Frame} frame
   * @param {Values[]} charts As they have just been drawn. */
  show({ deck, position, beat }, charts) {
    if (this.find(".im-timeline").hidden) return;
    const places = JSON.stringify([beat?.id, charts.map(({ place }) => place)]);
    if (places !== this.laidFor && !this.held) {
      this.laidFor = places;
      this.layOut(
        deck,
        charts.find(({ spec, layout, box }) => spec.seek && layout && box.clientWidth),
      );
    }
    this.find(".im-scrubber").style.setProperty("--share", String(this.shareAt(position.step + 0.5)));
    // Measuring costs a layout, which the next frame needs anyway. On a tour the names are hidden.
    if (!beat) requestAnimationFrame(() => this.uncoverNames());
  }

  /** A slice's name steps aside for the counter, or hides if its slice has no room left. */
  uncoverNames() {
    const counter = this.find(".im-scrubber .im-counter").getBoundingClientRect();
    const names = [...this.find(".im-track").querySelectorAll("b")];
    const shifts = names.map((name) => {
      const { left, right } = /** @type {Element} */ (name.parentElement).getBoundingClientRect();
      const [middle, half] = [(left + right) / 2, name.offsetWidth / 2];
      const place =
        counter.left - left > right - counter.right
          ? Math.min(middle, counter.left - half)
          : Math.max(middle, counter.right + half);
      return place - half >= left && place + half <= right ? place - middle : null;
    });
    for (const [k, name] of names.entries())
      name.style.cssText = shifts[k] === null ? "visibility: hidden" : `left: ${shifts[k]}px`;
  }

  /** @param {Deck} deck
   * @param {Values} [chart] */
  layOut(deck, chart) {
    const timeline = this.find(".im-timeline");
    this.steps = deck.steps.length;
    this.bend = { steps: this.steps, share: 1 };
    timeline.style.cssText = "";
    timeline.classList.remove("full");
    if (chart) this.alignWith(deck, chart);
    let start = 0;
    for (const slice of this.find(".im-track").querySelectorAll("span")) {
      const end = start + Number(slice.style.getPropertyValue("--n"));
      slice.style.flexGrow = String(100 * (this.shareAt(end) - this.shareAt(start)));
      start = end;
    }
  }

  /** @param {Deck} deck
   * @param {Values} chart */
  alignWith(deck, chart) {
    const timeline = this.find(".im-timeline");
    const { left, width } = timeline.getBoundingClientRect();
    const offset = chart.box.getBoundingClientRect().left - left;
    const pixel = (/** @type {number | string} */ place) => offset + chart.axis("x").pixel(place);
    const [from, wanted] = ((chart.spec.drag !== "y" && extent(deck)) || ["lo", "hi"]).map(pixel);
    const slice = (wanted - from) / this.steps;
    const to = Math.min(wanted, width);
    if (wanted > width + slice / 2) {
      const knee = Math.min(pixel("hi"), width * (1 - LEAST_REST));
      this.bend = { steps: (knee - from) / slice, share: (knee - from) / (to - from) };
    }
    timeline.style.cssText = `--from: ${from}px; --length: ${to - from}px`;
    timeline.classList.toggle("full", to > width * (1 - LEAST_REST));
  }

  /** @param {number} steps */
  shareAt(steps) {
    return bent(steps, [this.bend.steps, this.bend.share], [this.steps, 1]);
  }

  /** @param {number} clientX */
  stepAt(clientX) {
    const { left, width } = this.find(".im-scrubber").getBoundingClientRect();
    return Math.floor(bent(clamp((clientX - left) / width, 0, 1), [this.bend.share, this.bend.steps], [1, this.steps]));
  }
}
