// Writes the labels of one chart, one after the other, where placement.js finds room for them.

import { alongPath, distanceToAny, nearestIn, place, WEIGHT } from "./placement.js";
import { svgNode } from "./svg.js";

/**
 * @import { Box, Ink, Spot } from "./placement.js"
 * @typedef {{side: string, colour: string, solid?: boolean, spills?: boolean, room?: number, radius?: number, owner?: Ink}} Look
 */

const SUBSCRIPT = /_\{(.*?)\}/;
const SMALLER = 0.78;
const LINE_HEIGHT = 1.35;
const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));

/** @type {(text: string) => string[][]} The text on one line and, if it has words to break between, on two. */
function layoutsOf(text) {
  const breaks = [...text.matchAll(/(?<=[\p{L}’]{2}) (?=\p{L}{2})/gu)].map(({ index }) => index + 1);
  const [cut] = breaks.sort((a, b) => Math.abs(2 * a - text.length) - Math.abs(2 * b - text.length));
  return cut && text.length > 12 && !SUBSCRIPT.test(text) ? [[text], [text.slice(0, cut), text.slice(cut)]] : [[text]];
}

export class Labels {
  /**
   * @param {Layout} layout
   * @param {Ink[]} curves
   * @param {Paint} paint
   */
  constructor({ width, left, foot }, curves, paint) {
    this.room = { left: left + 2, right: width, top: 0, bottom: foot + 1 };
    this.inks = [...curves];
    this.paint = paint;
    /** @type {Box[]} */
    this.taken = [];
    this.group = svgNode("g", {
      class: "im-labels",
      "font-weight": 600,
      "paint-order": "stroke",
      "stroke-linejoin": "round",
    });
    ruler.font = `600 ${paint.size}px ${paint.family}`;
  }

  /** @param {Ink} ink */
  avoid(ink) {
    this.inks.push(ink);
    return ink;
  }

  /**
   * Side "c" centres the label on its point, and leaves it out if there is no room there, unless it `spills` into the left margin.
   * @type {(text: string, at: Spot, look: Look) => SVGElement[]}
   */
  add(text, at, { side, colour, solid, spills, room, radius = 0, owner }) {
    const layouts = side === "c" ? [[text]] : layoutsOf(text);
    const height = LINE_HEIGHT * this.paint.size;
    const sizes = layouts.map((lines) => ({
      width: Math.max(...lines.map((line) => this.widthOf(line))) + 4,
      height: height + (lines.length - 1) * this.paint.size * 1.1,
    }));
    if (room && sizes[0].width > room) return [];
    // A label without a shape of its own names the line of its colour that it was put on, if there is one.
    const named =
      owner ?? this.inks.find((ink) => ink.isCurve && ink.colour === colour && distanceToAny(at, ink.spots) < 6);
    // A name fits anywhere along its curve, but a value only at its point.
    const roams = Boolean(owner) || !/[=≈:]/.test(text);
    const wish = { at, side, radius, sizes, roams, owner: solid ? undefined : named };
    let found = place(wish, this.room, this.inks, this.taken);
    if (spills) found ??= place(wish, { ...this.room, left: 0, right: this.room.left - 4 }, this.inks, this.taken);
    if (!found) return [];
    this.taken.push(found.box);
    const node = this.write(layouts[found.size], found.box, colour, solid);
    if (named?.isCurve && !solid) node.dataset.names = found.leader ? "pointed curve" : "curve";
    return found.leader ? [node, this.lead(found.box, found.at, colour)] : [node];
  }

  /** @type {(text: string) => number} Odd parts are subscripts. */
  widthOf(text) {
    const widths = text.split(SUBSCRIPT).map((part, k) => ruler.measureText(part).width * (k % 2 ? SMALLER : 1));
    return (this.paint.slack ?? 1) * widths.reduce((sum, width) => sum + width);
  }

  /** @type {(lines: string[], box: Box, colour: string, solid?: boolean) => SVGElement} */
  write([first, second], box, colour, solid) {
    const { size } = this.paint;
    const paper = this.paint.resolve("var(--paper)");
    const look = solid ? { fill: paper } : { fill: colour, stroke: paper, "stroke-width": size / 4 };
    const node = svgNode("text", { x: box.left + 2, y: box.top + size, ...look }, this.group);
    for (const [k, part] of first.split(SUBSCRIPT).entries()) {
      const shift = k % 2 ? { dy: size / 5, "font-size": size * SMALLER } : { dy: k ? -size / 5 : 0 };
      svgNode("tspan", shift, node).textContent = part;
    }
    // Relative to the first line, so that both slide together.
    if (second) svgNode("tspan", { dx: -ruler.measureText(first).width, dy: size * 1.1 }, node).textContent = second;
    return node;
  }

  /** @type {(box: Box, at: Spot, colour: string) => SVGElement} */
  lead(box, [x2, y2], colour) {
    const [x1, y1] = nearestIn(box, [x2, y2]);
    this.avoid({
      colour,
      spots: alongPath([
        [x1, y1],
        [x2, y2],
      ]),
      weight: WEIGHT.line,
      isCurve: false,
    });
    return svgNode("line", { x1, y1, x2, y2, stroke: colour, "stroke-width": 1 }, this.group);
  }
}
