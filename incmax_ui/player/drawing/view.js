// Puts a frame on the page. It hears nothing and knows no history, so the handout can use it too.

import { Bar } from "../controls/bar.js";
import { Scrubber } from "../controls/scrubber.js";
import { INTERACTIONS } from "../interactions/all.js";
import { HTML } from "../kit.js";
import { frameAt } from "../state/frame.js";
import { atEnd } from "../state/position.js";
import { fillText } from "../state/values.js";
import { Region } from "./region.js";
import { Stage, shrinkToFit } from "./stage.js";

// Of the sentences that may come, so many of the longest are measured.
const MEASURED = 3;

/** @param {Frame} frame */
const sentenceOf = ({ say, reply }) => [say, reply].filter(Boolean).join("<br>");

export class View {
  /** @param {Element} parent
   * @param {(href: string, keep: boolean) => string | null} resolve Where a link leads, if it can be opened. */
  constructor(parent, resolve) {
    parent.insertAdjacentHTML("beforeend", HTML);
    this.root = /** @type {HTMLElement} */ (parent.lastElementChild);
    this.resolve = resolve;
    /** @type {Values} */
    const found = {};
    /** @type {(selector: string) => HTMLInputElement & HTMLDialogElement} */
    this.find = (selector) => {
      found[selector] ??= this.root.querySelector(selector);
      return found[selector];
    };
    this.stage = new Stage(this.find(".im-stage"));
    this.sentence = new Region(this.find(".im-say p"));
    this.bar = new Bar(this.root, this.find, resolve);
    this.scrubber = new Scrubber(this.find);
    /** @type {Deck | null} */
    this.deck = null;
    /** What the type was last fitted for.
     * @type {string | null} */
    this.fitted = null;
  }

  /** @param {Frame} frame */
  mount({ script, deck }) {
    if (deck === this.deck) return;
    this.deck = deck;
    this.root.dataset.testid = script.playable ? "player" : "figure";
    this.root.setAttribute("aria-label", script.title);
    this.bar.mount(script, deck);
    this.stage.load(deck);
    this.scrubber.laidFor = "";
  }

  /** @param {Frame} frame */
  show(frame, sliding = false) {
    const { root, stage } = this;
    const { script, deck, beat, options, position } = frame;
    this.mount(frame);
    root.classList.toggle("touring", Boolean(beat));
    root.classList.toggle("opening", Boolean(position.opening));
    root.classList.toggle("everything", options.has("all"));
    root.classList.toggle("ask-first", options.has("ask") && deck.options.includes("ask"));
    if (script.playable) this.bar.show(frame);
    else this.bar.showLinks(frame);
    stage.fill(frame, sliding);
    for (const { show } of INTERACTIONS) show?.(root, frame);
    const fitting = JSON.stringify([beat?.id, position.options]);
    if (fitting !== this.fitted) this.refit(frame);
    this.fitted = fitting;
    this.sentence.fill(sentenceOf(frame), frame.vars);
    stage.draw(frame, sliding);
    if (deck.param) this.scrubber.show(frame, [...stage.charts.values()]);
    this.publish(frame);
  }

  /** Gives the type its full size again, and the sentence the room of the longest that may follow it.
   * @param {Frame} frame */
  refit(frame) {
    const [box, text] = [this.find(".im-say"), this.find(".im-say p")];
    box.style.cssText = text.style.cssText = "";
    this.stage.refit();
    // On a large screen the box has a fixed height, and only a sentence that follows the hand needs holding still.
    if (!this.root.matches(".narrow, .low") && (frame.question?.by ?? "choose") === "choose") return;
    const { script, position } = frame;
    const coming = INTERACTIONS.flatMap(({ foresee }) => foresee?.(frame) ?? []).map((input) =>
      frameAt(script, { ...position, input }),
    );
    if (!coming.length) return;
    const sized = coming.map((one) => ({
      one,
      length: fillText(sentenceOf(one).replace(/<.*?>/g, ""), one.vars).length,
    }));
    const longest = sized
      .sort((a, b) => b.length - a.length)
      .slice(0, MEASURED)
      .map(({ one }) => one);
    const heights = [frame, ...longest].map((one) => {
      this.sentence.fill(sentenceOf(one), one.vars);
      shrinkToFit(box);
      return text.getBoundingClientRect().height / parseFloat(getComputedStyle(text).fontSize);
    });
    text.style.minHeight = `${Math.max(...heights)}em`;
    // A still longer one shrinks.
    box.style.height = `${box.offsetHeight}px`;
  }

  /** Forgets what depends on the theme and the size. */
  restyle() {
    this.fitted = null;
    this.scrubber.laidFor = "";
    this.stage.restyle();
  }

  /** The root's data- attributes, which tests and embedding pages may rely on.
   * @param {Frame} frame */
  publish({ script, position, deck, beat, vars }) {
    const { dataset } = this.root;
    /** @type {Values} */
    const state = {
      line: position.line,
      [deck.param === "C" ? "c" : "step"]: position.step + 1,
      beat: beat?.id,
      case: vars.case,
      ratio: deck.whatif?.ratio,
      end: atEnd(script, position) || null,
      asks: Boolean(beat?.question || beat?.plays || beat?.live) || null,
    };
    for (const name of ["line", "c", "step", "beat", "case", "ratio", "end", "asks"]) {
      if (state[name] == null) delete dataset[name];
      else if (dataset[name] !== String(state[name])) dataset[name] = state[name];
    }
  }
}
