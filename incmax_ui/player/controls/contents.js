// The way through a tour: its progress, and its table of contents. In a lesson, ticks there make a route.

import { make } from "../drawing/html.js";
import { Region } from "../drawing/region.js";
import { gapsIn, minutesOf, routeOf, routeThrough, tripOf, wayOf } from "../state/routes.js";
import { nameOf, tripLabel } from "./offers.js";

/** @import { View } from "../drawing/view.js" */

/** @type {(label: string, numbers: number[]) => HTMLElement} */
function tickBox(label, numbers) {
  const box = make("input", { type: "checkbox", ariaLabel: label });
  box.dataset.ticks = String(numbers);
  return box;
}

/** @type {(number: number, noun: string) => string} */
const count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;

/** @param {HTMLElement} box */
const beatsOf = (box) => (box.dataset.ticks ?? "").split(",").map(Number);

export class Contents {
  /** The numbers of the ticked beats. Unlike a route, they may be none.
   * @type {number[]} */
  ticked = [];

  /** @param {View["find"]} find */
  constructor(find) {
    this.find = find;
    this.chapter = new Region(find(".im-chapters span"));
    this.remark = new Region(find(".im-chapters small"));
    this.dashes = new Region(find(".im-beats"));
  }

  /** @param {Frame} frame */
  show({ script, position, beat }) {
    const { stops, chapters, isLesson } = script;
    const here = position.stop ?? 0;
    const route = position.route === "short" ? "short" : "";
    this.remark.fill(beat?.trip ? "side trip" : route);
    if (!position.touring && !isLesson) return;
    const { chapter } = stops[here];
    this.chapter.fill(isLesson ? "«number»/«all» · «name»" : "", {
      number: chapter + 1,
      all: chapters.length,
      name: chapters[chapter],
    });
    const numbers = wayOf(script, position).filter((k) => stops[k].chapter === chapter);
    const titles = Object.fromEntries(numbers.map((k) => [k, nameOf(stops[k].beat)]));
    this.dashes.fill(numbers.map((k) => `<i data-to="${k}" title="«${k}»"></i>`).join(""), titles);
    for (const [k, dash] of [...this.dashes.node.children].entries()) dash.classList.toggle("on", numbers[k] <= here);
  }

  /** @param {Frame} frame */
  open({ script, position }) {
    const { stops, isLesson } = script;
    const chapters = script.chapters.map((title, chapter) => {
      const numbers = [...stops.keys()].filter((k) => stops[k].chapter === chapter && !stops[k].beat.trip);
      const heading = make("h3", {}, make("label", {}, tickBox(title, numbers), `${chapter + 1} · ${title}`));
      return isLesson ? make("div", {}, heading) : make("div");
    });
    for (const [k, { beat, chapter }] of stops.entries()) {
      const button = make("button", { textContent: nameOf(beat), ariaCurrent: String(k === position.stop) });
      button.dataset.to = String(k);
      if (tripOf(script, beat.trip)[0] === k) {
        chapters[chapter].append(make("p", { className: "trip", textContent: tripLabel(script, beat.trip) }));
      }
      const boxes = isLesson ? [tickBox(nameOf(beat), [k])] : [];
      chapters[chapter].append(make("div", { className: beat.trip ? "beat trip" : "beat" }, ...boxes, button));
    }
    const list = this.find(".im-contents .list");
    list.replaceChildren(...chapters);
    if (isLesson) this.tick(script, routeOf(script, position.route));
    this.find(".im-contents").showModal();
    list.querySelectorAll("button")[position.stop ?? 0].focus();
  }

  /** The beats that are ticked once this box has changed.
   * @param {HTMLInputElement} box */
  after(box) {
    const changed = beatsOf(box);
    const others = this.ticked.filter((k) => !changed.includes(k));
    return box.checked ? [...others, ...changed].sort((a, b) => a - b) : others;
  }

  /** @param {Script} script
   * @param {number[]} numbers */
  tick(script, numbers) {
    this.ticked = numbers;
    const gaps = gapsIn(script, numbers);
    for (const box of this.find(".im-contents .list").querySelectorAll("input")) {
      const isTicked = beatsOf(box).map((k) => numbers.includes(k));
      box.checked = isTicked.every(Boolean);
      box.indeterminate = !box.checked && isTicked.some(Boolean);
      const lacking = gaps.filter(({ stop }) => String(stop) === box.dataset.ticks);
      const row = /** @type {HTMLElement} */ (box.parentElement);
      row.title = lacking.map(({ idea }) => `Needs ${script.ideas?.[idea]}.`).join(" ");
    }
    const skipped = new Set(gaps.map(({ idea }) => idea)).size;
    const length = `${count(numbers.length, "beat")}, about ${minutesOf(script, numbers)} min`;
    const sum = skipped ? `${length} · skips ${count(skipped, "idea")}` : length;
    this.find(".im-contents output").textContent = numbers.length ? sum : "Tick a chapter or a beat.";
    this.find("[data-act=routeLink]").disabled = !numbers.length;
    this.showGaps(script, gaps);
  }

  /** An idea is listed once, with the first beat that needs it.
   * @param {Script} script
   * @param {ReturnType<typeof gapsIn>} gaps */
  showGaps(script, gaps) {
    const firsts = gaps.filter(({ idea }, k) => gaps.findIndex((gap) => gap.idea === idea) === k);
    const items = firsts.map(({ stop, idea, source }) => {
      const [needy, offered] = [stop, source].map((k) => nameOf(script.stops[k].beat));
      const add = make("button", { className: "inline", textContent: `Add “${offered}”` });
      const mended = [...this.ticked, source].sort((a, b) => a - b);
      Object.assign(add.dataset, { route: routeThrough(script, mended), stays: "" });
      return make("li", {}, `“${needy}” needs ${script.ideas?.[idea]}. `, add);
    });
    const list = this.find(".im-gaps");
    if (list.contains(document.activeElement)) this.find("[data-act=routeLink]").focus();
    list.replaceChildren(...items);
  }
}
