// A node that shows an HTML template. Values go into text and attribute nodes, so they are never read as HTML,
// and a step changes only those that differ.

import { fillText } from "../state/values.js";

/** A browser's translation must leave formulas and symbols alone.
 * @param {Element} node */
export function keepFormulas(node) {
  for (const formula of node.querySelectorAll("math, sub")) formula.setAttribute("translate", "no");
}

export class Region {
  /** @param {Element} node */
  constructor(node) {
    this.node = node;
    /** @type {string | null} */
    this.template = null;
    /** @type {{ node: Node, text: string, shown?: string }[]} */
    this.slots = [];
  }

  /** @param {string} template
   * @param {Values} vars */
  fill(template, vars = {}) {
    // A browser's translation replaces text nodes by its own. Given the sentence anew, it translates it again.
    const stale = this.slots.some(
      ({ node, text, shown }) => node instanceof Text && !node.isConnected && shown !== fillText(text, vars),
    );
    if (stale || template !== this.template) this.parse(template);
    for (const slot of this.slots) {
      const filled = fillText(slot.text, vars);
      if (slot.shown !== filled) slot.node.nodeValue = slot.shown = filled;
    }
  }

  /** @param {string} template */
  parse(template) {
    const buttons = () => [...this.node.querySelectorAll("button")];
    const focused = buttons().indexOf(/** @type {HTMLButtonElement} */ (document.activeElement));
    this.node.innerHTML = this.template = template;
    buttons()[focused]?.focus({ preventScroll: true });
    const parts = [this.node, ...this.node.querySelectorAll("*")].flatMap((node) => [
      ...node.attributes,
      ...node.childNodes,
    ]);
    this.slots = parts
      .filter((part) => part.nodeValue?.includes("«"))
      .map((node) => ({ node, text: node.nodeValue ?? "" }));
    keepFormulas(this.node);
  }
}
