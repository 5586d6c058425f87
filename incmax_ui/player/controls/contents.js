// The way through a tour: its progress, its table of contents, and what the first screen offers.

import { make } from "../drawing/html.js";
import { Region } from "../drawing/region.js";
import { routeOf } from "../state/position.js";
import { findBeat } from "../state/script.js";
import { lastVisit } from "../storage.js";

/** @import { View } from "../drawing/view.js" */

/** @param {Beat} beat */
const nameOf = ({ title, id }) => title || id;

export class Contents {
  /** @param {View["find"]} find */
  constructor(find) {
    this.find = find;
    this.chapter = new Region(find(".im-chapters span"));
    this.dashes = new Region(find(".im-beats"));
    // As it was before this visit.
    this.stoppedAt = lastVisit.read();
  }

  /** @param {Frame} frame */
  show({ script, position }) {
    const { stops, chapters, isLesson } = script;
    const here = position.stop ?? 0;
    if (!position.touring && !isLesson) return;
    const { chapter } = stops[here];
    const route = routeOf(script, position);
    this.chapter.fill(isLesson ? "«number»/«all» · «name»" : "", {
      number: chapter + 1,
      all: chapters.length,
      name: chapters[chapter],
    });
    const numbers = route.filter((k) => stops[k].chapter === chapter);
    const titles = Object.fromEntries(numbers.map((k) => [k, nameOf(stops[k].beat)]));
    this.dashes.fill(numbers.map((k) => `<i data-to="${k}" title="«${k}»"></i>`).join(""), titles);
    for (const [k, dash] of [...this.dashes.node.children].entries()) dash.classList.toggle("on", numbers[k] <= here);
    if (isLesson) this.showOffers(script, position, here === route[0]);
  }

  /** @param {Script} script
   * @param {Position} position
   * @param {boolean} first */
  showOffers(script, position, first) {
    const stop = findBeat(script, this.stoppedAt);
    const returns = stop > (position.stop ?? 0);
    const hasRoute = script.stops.some(({ beat }) => beat.short);
    this.find(".im-offers").hidden = !first || !(returns || hasRoute);
    this.find(".im-resume").hidden = !returns;
    this.find(".im-offers [data-act=route]").hidden = this.find(".im-contents [data-act=route]").hidden = !hasRoute;
    this.find(".im-chapters").classList.toggle("short", Boolean(position.short));
    for (const box of [".im-offers", ".im-contents"])
      this.find(`${box} [data-act=route]`).ariaPressed = String(Boolean(position.short));
    if (!first || !returns) return;
    this.find(".im-resume").textContent = `Go on where you stopped: ${nameOf(script.stops[stop].beat)}`;
    this.find(".im-resume").dataset.to = String(stop);
  }

  /** Beats off the route are listed too, faintly.
   * @param {Frame} frame */
  open({ script, position }) {
    const route = routeOf(script, position);
    const buttons = script.stops.map(({ beat }, k) => {
      const look = { className: route.includes(k) ? "" : "quiet", ariaCurrent: String(k === position.stop) };
      const button = make("button", { textContent: nameOf(beat), ...look });
      button.dataset.to = String(k);
      return button;
    });
    const chapters = script.chapters.map((title, chapter) => {
      const heading = script.isLesson ? [make("h3", { textContent: `${chapter + 1} · ${title}` })] : [];
      return make("div", {}, ...heading, ...buttons.filter((_, k) => script.stops[k].chapter === chapter));
    });
    this.find(".im-contents .list").replaceChildren(...chapters);
    this.find(".im-contents").showModal();
    buttons[position.stop ?? 0].focus();
  }
}
