// A chart's curves, and the box that tells the pointer their exact values.

import { nearest } from "../state/values.js";
import { make } from "./html.js";
import { svgNode } from "./svg.js";

/** @type {Record<string, number[]>} In widths of the line. */
const DASHES = { dot: [1, 1], dash: [3, 3], dashdot: [3, 1, 1, 1] };

/** Lines grow with the type.
 * @param {number} size */
export const unitOf = (size) => size / 13;

/** The unbroken stretches of a curve that are in view, in pixels.
 * @type {(curve: Curve, scales: Record<string, Scale>) => number[][][]} */
export function stretchesOf({ x: xs, y: ys, axis = "y" }, { x, [axis]: y }) {
  const across = xs.map(x.pixel);
  /** @type {number[][][]} */
  const stretches = [[]];
  for (const [k, height] of ys.entries()) {
    if (across[k + 1] < x.lo || across[k - 1] > x.hi) continue;
    if (height === null) stretches.push([]);
    else stretches[stretches.length - 1].push([across[k], y.pixel(height)]);
  }
  return stretches.filter((stretch) => stretch.length);
}

/** @type {(curve: Curve, scales: Record<string, Scale>, paint: Paint) => SVGElement} */
export function drawCurve(curve, scales, { resolve, size }) {
  const { part, dash, symbol, opacity, filled, rim, axis = "y" } = curve;
  const width = curve.width * unitOf(size);
  const { x, [axis]: y } = scales;
  const colour = resolve(curve.colour);
  const pane = { x: x.lo, y: y.hi, width: x.hi - x.lo, height: y.lo - y.hi };
  const look = { class: "im-curve-line", "data-shows": part, fill: "none", stroke: colour, opacity };
  // An inner <svg> cuts off what leaves it.
  const node = svgNode("svg", { ...pane, viewBox: Object.values(pane).join(" "), ...look });
  const dashes = DASHES[dash]?.map((length) => length * Math.max(width, 3));
  for (const stretch of stretchesOf(curve, scales)) {
    const points = stretch.map(([u, v]) => `${Math.round(10 * u) / 10} ${Math.round(10 * v) / 10}`);
    if (filled) {
      const d = `M${stretch[0][0]} ${y.lo}L${points}V${y.lo}`;
      svgNode("path", { d, fill: colour, stroke: "none", opacity: 0.16 }, node);
    }
    const line = { "stroke-width": width, "stroke-dasharray": dashes, "stroke-linejoin": "round" };
    if (rim) {
      const paper = { stroke: resolve("var(--paper)"), "stroke-width": width + 2 * rim * unitOf(size) };
      svgNode("path", { d: `M${points}`, ...line, ...paper }, node);
    }
    svgNode("polyline", { points, ...line }, node);
    // A stroke of no length is a dot or a square.
    const ends = {
      "stroke-width": width + 3 * unitOf(size),
      "stroke-linecap": symbol === "square" ? "square" : "round",
    };
    if (symbol) svgNode("path", { d: `M${points.join("h0.01M")}h0.01`, ...ends }, node);
  }
  return node;
}

/** What the curves say at the size that is nearest to this pixel, if any says something.
 * @type {(curves: Curve[], scales: Record<string, Scale>, pixel: number) => HTMLElement | null} */
export function hoverBox(curves, { x, y }, pixel) {
  const telling = curves.filter((curve) => curve.hover);
  const places = telling.flatMap((curve) => curve.x);
  const place = places[nearest(places.map((value) => Math.abs(x.pixel(value) - pixel)))];
  if (place === undefined || pixel < x.lo || pixel > x.hi) return null;
  const box = make("div", { className: "im-hover" });
  box.style.cssText = `left: ${x.pixel(place)}px; top: ${y.hi}px; --share: ${(pixel - x.lo) / (x.hi - x.lo)}`;
  const list = box.appendChild(make("ul"));
  for (const curve of telling) {
    const text = curve.hover?.[curve.x.indexOf(place)];
    if (text) list.appendChild(make("li", {}, text)).style.borderColor = curve.colour;
  }
  return box;
}
