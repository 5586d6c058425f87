// A chart's axes: where a value lies, and the ticks, grid and titles.

import { clamp } from "../state/values.js";
import { svgNode } from "./svg.js";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const GROUPED = new Intl.NumberFormat("en", { useGrouping: "min2", maximumFractionDigits: 9 });

/** The names "lo" and "hi" stand for the axis's ends.
 * @type {(axis: Axis, ends: number[]) => Scale} */
export function scaleOf({ range, log, domain = [0, 1] }, [start, end]) {
  const [lo, hi] = domain.map((share) => start + share * (end - start));
  const straighten = (/** @type {number} */ value) => (log ? Math.log10(Math.max(value, 1e-99)) : value);
  const [low, high] = range.map(straighten);
  const slope = (hi - lo) / (high - low);
  return {
    lo,
    hi,
    pixel: (value) => (value === "lo" ? lo : value === "hi" ? hi : lo + (straighten(Number(value)) - low) * slope),
    value: (pixel) => (log ? 10 ** (low + (pixel - lo) / slope) : low + (pixel - lo) / slope),
  };
}

/** Round values, about `count` of them.
 * @type {(axis: Axis, count: number) => number[]} */
export function ticksOf({ range: [low, high], log, step, whole }, count) {
  if (log) return logTicks(low, high, count);
  const rough = (high - low) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const round = power * ([2, 5].find((factor) => factor * power > rough) ?? 10);
  const gap = step ?? (whole && (high < 13 || round < 1) ? 1 : round);
  return multiples(gap, low, high);
}

/** @type {(gap: number, low: number, high: number) => number[]} */
function multiples(gap, low, high) {
  const first = Math.ceil(low / gap);
  const length = Math.floor(high / gap + 1e-9) - first + 1;
  return Array.from({ length }, (_, k) => Number(((first + k) * gap).toPrecision(12)));
}

/** @type {(low: number, high: number, count: number) => number[]} */
function logTicks(low, high, count) {
  const [from, to] = [Math.floor(Math.log10(low)), Math.log10(high)];
  const digits = 2 * (to - from) <= count ? [1, 2, 5] : [1];
  const powers = multiples(Math.ceil((to - from) / count), from, to);
  const ticks = powers.flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`)));
  return ticks.filter((tick) => low <= tick && tick <= high);
}

/** @param {number} tick */
export function tickText(tick) {
  if (!tick || (1e-4 <= Math.abs(tick) && Math.abs(tick) < 1e9)) return GROUPED.format(tick).replaceAll(",", "\u202f");
  const [digits, power] = tick.toExponential().split("e");
  const raised = power.replace(/./g, (sign) => (sign === "-" ? "⁻" : (SUPERSCRIPTS[Number(sign)] ?? "")));
  return `${digits === "1" ? "" : `${digits}×`}10${raised}`;
}

/** Those in view that have room for their text.
 * @type {(axis: Axis, scale: Scale, apart: number, room: (text: string) => number) => [number, string][]} */
function placedTicks(axis, { lo, hi, pixel }, apart, room) {
  const count = axis.ticks ?? clamp(Math.abs(hi - lo) / apart, 4, 9) + 1;
  /** @type {[number, string][]} */
  const placed = [];
  for (const tick of count ? ticksOf(axis, count) : []) {
    const [at, text] = [pixel(tick), tickText(tick)];
    const [before, written] = placed.at(-1) ?? [-Infinity, ""];
    const inView = Math.abs(at - (lo + hi) / 2) <= Math.abs(hi - lo) / 2 + 0.5;
    if (inView && Math.abs(at - before) >= (room(text) + room(written)) / 2) placed.push([at, text]);
  }
  return placed;
}

/** @type {(axes: Record<string, Axis>, scales: Record<string, Scale>, foot: number, paint: Paint) => SVGElement} */
export function drawAxes(axes, scales, foot, { size, resolve, slack = 1 }) {
  const group = svgNode("g", { class: "im-axes", fill: resolve("var(--muted)"), "text-anchor": "middle" });
  const { x } = scales;
  const widthOf = (/** @type {string} */ text) => 0.56 * size * slack * text.length;
  /** @type {(d: string, colour: string) => SVGElement} */
  const rule = (d, colour) => svgNode("path", { d, stroke: resolve(colour), "shape-rendering": "crispEdges" }, group);
  /** @type {(text: string, attributes: Values) => void} */
  const write = (text, attributes) => svgNode("text", attributes, group).append(text);

  for (const [name, axis] of Object.entries(axes)) {
    if (name === "x" || axis.hidden) continue;
    const y = scales[name];
    const ticks = placedTicks(axis, y, 40, () => 1.2 * size);
    for (const [at, text] of ticks) {
      rule(`M${x.lo} ${at}H${x.hi}`, "var(--grid)");
      write(text, { class: "tick", x: x.lo - 5, y: at + 0.35 * size, "text-anchor": "end" });
    }
    rule(`M${x.lo} ${y.lo}V${y.hi}`, "var(--rule)");
    const left = Math.max(size, x.lo - 16 - Math.max(0, ...ticks.map(([, text]) => widthOf(text))));
    write(axis.title, { transform: `translate(${left} ${(y.lo + y.hi) / 2}) rotate(-90)` });
  }
  if (axes.x.hidden) return group;
  const ticks = placedTicks(axes.x, x, 80, (text) => widthOf(text) + size / 3);
  for (const [at, text] of ticks) {
    if (!axes.x.whole) rule(`M${at} ${foot}V${scales.y.hi}`, "var(--grid)");
    write(text, { class: "tick", x: at, y: foot + size + 4 });
  }
  rule(`M${x.lo} ${foot}H${x.hi}`, "var(--rule)");
  write(axes.x.title, { class: "x-title", x: (x.lo + x.hi) / 2, y: foot + (ticks.length ? 2.9 : 1.6) * size });
  return group;
}
