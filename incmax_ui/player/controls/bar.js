// Keeps the buttons, the links and the scrubber true to the frame.

import { backToLesson } from "../bookmark.js";
import { Region } from "../drawing/region.js";
import { atEnd, isWandering, lineNumbers } from "../state/position.js";
import { captionAt, wayOf } from "../state/routes.js";
import { fillText } from "../state/values.js";
import { VIEWS } from "../whatif/places.js";
import { Contents } from "./contents.js";
import { Offers } from "./offers.js";

/** @import { View } from "../drawing/view.js" */

/** Writing what is already there would still cost a new layout.
 * @type {(node: Element, text: string) => void} */
function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

export class Bar {
  /** @param {HTMLElement} root
   * @param {View["find"]} find
   * @param {View["resolve"]} resolve */
  constructor(root, find, resolve) {
    this.find = find;
    this.resolve = resolve;
    this.optional = [...root.querySelectorAll("[data-needs]")];
    this.lesson = backToLesson();
    this.pips = new Region(find(".im-pips"));
    this.contents = new Contents(find);
    this.offers = new Offers(find);
  }

  /** @param {Script} script
   * @param {Deck} deck */
  mount(script, deck) {
    this.find(".im-notice").innerHTML = deck.notice;
    this.find(".im-track").innerHTML = deck.track;
    this.find(".im-scrub").max = String(deck.steps.length);
    this.find(".im-scrub").setAttribute("aria-label", deck.unit);
    this.find(".im-unit").textContent = deck.unit;
    this.find("[data-act=jump]").textContent = script.isLesson ? "Next chapter" : deck.jump;
  }

  /** @param {Frame} frame */
  show(frame) {
    const { script, position, deck, beat, hidden } = frame;
    const { isLesson, stops } = script;
    const lines = lineNumbers(script, position);
    // The student's own order has taken the place of the beat's sentence.
    const ownGame = position.input.order && !hidden.includes("chart");
    /** @type {Values} */
    const has = {
      lesson: isLesson,
      page: !isLesson,
      tour: stops.length,
      beat,
      away: frame.leftTour || (stops.length && (beat ? ownGame : !isWandering(script, position) && !position.opening)),
      all: stops.length && !isLesson,
      steps: deck.param && (!isLesson || !beat || beat.live),
      lines: !beat && lines.length > 1,
      jump: isLesson || deck.jump,
      ask: !isLesson && deck.scenes.some((scene) => scene.ask),
      chart: Object.keys(deck.charts).some((name) => !hidden.includes(name === "main" ? "chart" : name)),
      latex: frame.latex !== null && frame.vars.case,
    };
    for (const node of this.optional) node.toggleAttribute("hidden", !has[node.getAttribute("data-needs") ?? ""]);
    for (const box of this.find(".im-bar").querySelectorAll("input")) {
      if (box.dataset.option) box.checked = frame.options.has(box.dataset.option);
    }
    this.pips.fill(lines.map((k) => `<i class="${k <= position.line ? "on" : ""}"></i>`).join(""));
    setText(this.find(".im-caption"), captionAt(script, position));
    this.showStep(frame);
    this.showTour(frame);
    this.contents.show(frame);
    this.offers.show(frame);
    this.showLinks(frame);
  }

  /** @param {Frame} frame */
  showStep({ deck, position, vars }) {
    if (!deck.param) return;
    const counter = fillText(deck.counter, vars);
    this.find(".im-scrub").value = String(position.step + 1);
    this.find(".im-scrub").setAttribute("aria-valuetext", counter);
    setText(this.find(".im-scrubber .im-counter"), counter);
  }

  /** @param {Frame} frame */
  showTour({ script, position, beat, leftTour }) {
    const { isLesson } = script;
    const { stop } = position;
    const name = isLesson ? "lesson" : "guided tour";
    const onward = isWandering(script, position) ? `Go on with the ${name}` : "Next";
    const tour = stop === null ? "Take the guided tour" : `Back to the ${isLesson ? "explanation" : name}`;
    setText(this.find("[data-act=next] span"), position.opening ? tour : onward);
    setText(this.find("[data-act=tour]"), leftTour ? `Back to the tour of ${VIEWS[leftTour]}` : tour);
    this.find("[data-act=back]").setAttribute(
      "aria-disabled",
      String(Boolean(position.opening || (beat && stop === wayOf(script, position)[0]))),
    );
    this.find("[data-act=next]").setAttribute("aria-disabled", String(atEnd(script, position)));
  }

  /** @param {Frame} frame */
  showLinks({ script, position, deck, vars }) {
    const { isLesson, stops } = script;
    /** @type {Link | null} */
    const back = this.lesson ? ["← Back to the lesson", this.lesson] : null;
    this.setLink(".im-explore", isLesson ? stops[position.stop ?? 0].beat.link : back, vars);
    this.setLink(".im-aside-link", !isLesson && vars.in_proof ? deck.aside : null, vars);
    const onward = this.setLink(
      ".im-onward",
      atEnd(script, position) ? script.decks[script.decks.length - 1].onward : null,
      vars,
    );
    const next = this.find("[data-act=next]");
    if (onward && document.activeElement === next) this.find(".im-onward").focus();
    next.toggleAttribute("hidden", onward);
  }

  /** @param {string} selector
   * @param {Link | null} link
   * @param {Values} vars */
  setLink(selector, link, vars) {
    const node = this.find(selector);
    const href = link && this.resolve(fillText(link[1], vars), "keep" in node.dataset);
    node.toggleAttribute("hidden", !href);
    if (!link || !href) return false;
    setText(node, link[0]);
    node.setAttribute("href", href);
    return true;
  }
}
