// The shapes of marks. Each draws itself, and says where its label belongs.

import { nearestIn } from "./placement.js";
import { svgNode } from "./svg.js";

/**
 * @import { Box, Spot } from "./placement.js"
 * @typedef {{at?: Spot, path?: Spot[], spots?: Spot[], room?: number, radius?: number}} Anchor
 */

/** @type {Record<string, string>} */
const DASHES = { dash: "7 5", dot: "2 4" };

/** The part of a segment that lies in the box, or null.
 * @type {(box: Box, ends: Spot[]) => Spot[] | null} */
function clipped({ left, right, top, bottom }, [a, b]) {
  const edges = [
    [left - 0.5, right + 0.5],
    [top - 0.5, bottom + 0.5],
  ];
  const crossings = edges.map((pair, k) => pair.map((edge) => (edge - a[k]) / (b[k] - a[k])));
  const from = Math.max(0, ...crossings.map((pair) => Math.min(...pair)));
  const to = Math.min(1, ...crossings.map((pair) => Math.max(...pair)));
  return from <= to ? [from, to].map((t) => a.map((start, k) => start + t * (b[k] - start))) : null;
}

/** @param {Values} look */
const strokeOf = ({ colour, width, dash, unit, opacity }) => ({
  stroke: colour,
  "stroke-width": width * unit,
  "stroke-dasharray": DASHES[dash],
  opacity,
});

/** `look` is the mark with its real colour, the `paper`'s colour, and the `unit` by which it grows with the type.
 * @type {Record<string, (parent: Element, points: Spot[], box: Box, look: Values) => Anchor | null>} */
export const SHAPES = {
  segment(parent, points, box, look) {
    const path = clipped(box, points);
    if (!path) return null;
    const [[x1, y1], [x2, y2]] = path;
    svgNode("line", { x1, y1, x2, y2, ...strokeOf(look) }, parent);
    return { at: [x1 + look.along * (x2 - x1), y1 + look.along * (y2 - y1)], path };
  },
  path(parent, path, _, look) {
    const rims = look.rim ? [{ ...look, colour: look.paper, width: look.width + 2 * look.rim }] : [];
    for (const line of [...rims, look]) {
      svgNode("polyline", { points: path, fill: "none", "stroke-linejoin": "round", ...strokeOf(line) }, parent);
    }
    return { path };
  },
  band(parent, points, box, { colour, opacity, along, solid, paper }) {
    const [[x1, y1], [x2, y2]] = points.map((point) => nearestIn(box, point));
    if (x2 <= x1) return null;
    const look = { fill: colour, opacity, stroke: solid && paper };
    svgNode("rect", { x: x1, y: y2, width: x2 - x1, height: y1 - y2, ...look }, parent);
    const at = [(x1 + x2) / 2, y1 + along * (y2 - y1)];
    return solid ? { at, room: x2 - x1, path: [x1, x2].map((x) => [x, (y1 + y2) / 2]) } : { at };
  },
  dots(parent, points, box, { colour, size, hollow, unit, paper }) {
    const spots = points.filter((point) => nearestIn(box, point).every((inside, k) => Math.abs(inside - point[k]) < 1));
    const look = hollow ? { fill: "none", stroke: colour } : { fill: colour, stroke: paper };
    const radius = size * unit;
    for (const [cx, cy] of spots) svgNode("circle", { cx, cy, r: radius, "stroke-width": 1.6 * unit, ...look }, parent);
    return spots.length ? { at: spots[0], spots, radius } : null;
  },
  label: (_, [point], box) => point && { at: nearestIn(box, point) },
};
