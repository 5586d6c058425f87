// The way through a tour: its progress, and its table of contents.

import { make } from "../drawing/html.js";
import { Region } from "../drawing/region.js";
import { routeOf, tripOf, wayOf } from "../state/routes.js";
import { nameOf, tripLabel } from "./offers.js";

/** @import { View } from "../drawing/view.js" */

export class Contents {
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

  /** Beats off the route are listed too, faintly.
   * @param {Frame} frame */
  open({ script, position }) {
    const route = routeOf(script, position.route);
    const chapters = script.chapters.map((title, chapter) => {
      const heading = script.isLesson ? [make("h3", { textContent: `${chapter + 1} · ${title}` })] : [];
      return make("div", {}, ...heading);
    });
    for (const [k, { beat, chapter }] of script.stops.entries()) {
      const button = make("button", { textContent: nameOf(beat), ariaCurrent: String(k === position.stop) });
      button.dataset.to = String(k);
      button.classList.toggle("quiet", !route.includes(k));
      button.classList.toggle("trip", Boolean(beat.trip));
      if (tripOf(script, beat.trip)[0] === k) {
        chapters[chapter].append(make("p", { className: "trip", textContent: tripLabel(script, beat.trip) }));
      }
      chapters[chapter].append(button);
    }
    const list = this.find(".im-contents .list");
    list.replaceChildren(...chapters);
    this.find(".im-contents").showModal();
    list.querySelectorAll("button")[position.stop ?? 0].focus();
  }
}
