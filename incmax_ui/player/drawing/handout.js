// The lesson as one page. Each figure is a view of its own, of which only the stage is kept.

import { passages } from "../state/passages.js";
import { make } from "./html.js";
import { Region } from "./region.js";
import { View } from "./view.js";

/** @import { Passage } from "../state/passages.js" */

/** @type {(parent: Element, tag: keyof HTMLElementTagNameMap, properties?: Values) => HTMLElement} */
const add = (parent, tag, properties = {}) => parent.appendChild(make(tag, properties));

export class Handout {
  /** Writes the text.
   * @param {Script} script
   * @param {string} route */
  constructor(script, route) {
    this.root = add(document.body, "main", { className: "im-handout" });
    add(this.root, "header", { className: "im", innerHTML: script.front });
    let chapter = "";
    this.figures = passages(script, route).map((passage) => {
      const section = add(this.root, "section");
      const text = add(section, "div", { className: "im" });
      if (chapter !== passage.chapter)
        add(text, "h2", { textContent: `${script.chapters.indexOf(passage.chapter) + 1}. ${passage.chapter}` });
      chapter = passage.chapter;
      if (passage.caption) add(text, "p", { className: "im-caption", textContent: passage.caption });
      for (const { beat, html, vars } of passage.paragraphs)
        new Region(add(text, "p", { id: beat.id })).fill(html, vars);
      return { box: add(section, "figure"), frame: passage.figure };
    });
    add(this.root, "footer", { className: "im", innerHTML: script.back });
    for (const node of this.root.querySelectorAll(".on-screen")) node.remove();
  }

  /** Draws one figure after the other, so that the caller can pause between them. */
  *draw() {
    for (const { box, frame } of this.figures) {
      const view = new View(box, () => null);
      view.root.classList.add("printing");
      view.show(frame);
      view.root.replaceChildren(view.stage.box);
      view.root.dataset.testid = "figure-on-paper";
      view.root.removeAttribute("aria-label");
      box.classList.add("drawn");
      yield;
    }
    for (const node of this.root.querySelectorAll("[tabindex], button")) node.setAttribute("tabindex", "-1");
    // The statements follow at the end.
    for (const node of this.root.querySelectorAll("[data-cite]")) node.replaceWith(...node.childNodes);
    this.root.dataset.testid = "handout";
  }

  destroy() {
    this.root.remove();
  }
}

/** While a lesson is on show, the browser's Print gives its handout.
 * @param {{ frame: Frame }} player
 * @param {AbortSignal} signal */
export function printAsHandout(player, signal) {
  /** @type {Handout | undefined} */
  let handout;
  function begin() {
    if (!player.frame?.script.isLesson) return;
    end();
    handout = new Handout(player.frame.script, player.frame.position.route);
    handout.root.classList.add("for-print");
    // The browser takes the page as it is when this returns.
    Array.from(handout.draw());
  }
  function end() {
    handout?.destroy();
    handout = undefined;
  }
  addEventListener("beforeprint", begin, { signal });
  addEventListener("afterprint", end, { signal });
  signal.addEventListener("abort", end);
}
