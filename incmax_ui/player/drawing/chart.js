// One chart, as SVG: its axes and curves, which a step seldom changes, and the step's marks above or behind them.

import { fillText } from "../state/values.js";
import { drawAxes, scaleOf } from "./axes.js";
import { drawCurve, hoverBox, stretchesOf, unitOf } from "./curves.js";
import { Labels } from "./labels.js";
import { alongPath, WEIGHT } from "./placement.js";
import { SHAPES } from "./shapes.js";
import { blend, movesBetween, slide } from "./slide.js";
import { patch, svgNode } from "./svg.js";

/**
 * @import { Ink } from "./placement.js"
 * @typedef {Frame & { paint: Paint, drag: string, sliding: boolean }} Shown  with this chart's own marks and axes
 */

// Of a curve's points, labels keep clear of so many at most.
const MOST_SPOTS = 200;

export class Chart {
  /** @type {Record<string, Scale>} */
  scales = {};
  /** @type {Record<string, Axis>} */
  axes = {};
  /** @type {Curve[]} Those that show. */
  curves = [];
  /** @type {Ink[]} */
  inks = [];
  /** @type {Map<string, Element>} The marks' nodes, by the ids that they keep from frame to frame. */
  nodes = new Map();
  /** @type {Layout | undefined} There is none until the chart has had room. */
  layout;
  /** @type {Shown | undefined} */
  frame;
  /** The axes and curves on show are not yet those of the frame. */
  plotIsDue = false;
  /** Ends a slide that is under way. */
  stopSliding = () => {};

  /** @param {HTMLElement} box
   * @param {ChartSpec} spec */
  constructor(box, spec) {
    this.box = box;
    this.spec = spec;
    this.svg = svgNode("svg", {}, box);
    this.grid = svgNode("g", {}, this.svg);
    this.behind = svgNode("g", { class: "im-marks" }, this.svg);
    this.plot = svgNode("g", {}, this.svg);
    this.marks = svgNode("g", { class: "im-marks" }, this.svg);
    box.setAttribute("role", "img");
    box.onpointermove = box.onpointerdown = ({ clientX }) => this.hover(clientX - box.getBoundingClientRect().left);
    box.onpointerleave = ({ pointerType }) => pointerType === "mouse" && this.hover(-1);
  }

  get paint() {
    return this.frame?.paint;
  }

  /** @param {string} name "x", "y" or "y2" */
  axis(name) {
    return this.scales[name];
  }

  /** @param {Shown} frame */
  draw(frame) {
    const { box, spec } = this;
    if (box.dataset.drag !== frame.drag) box.dataset.drag = frame.drag;
    if (!box.clientWidth || !box.clientHeight) return;
    const before = { scales: this.scales, curves: this.curves, nodes: this.nodes, place: this.place };
    this.stopSliding();
    this.layOut(frame);
    const { hidden, options, paint } = frame;
    this.curves = spec.curves.filter(({ part, option }) => !hidden.includes(part) && (!option || options.has(option)));
    const sameCurves =
      this.curves.length === before.curves.length && this.curves.every((c) => before.curves.includes(c));
    const samePlot = sameCurves && this.place === before.place && paint === this.paint;
    this.frame = frame;
    if (!samePlot) this.inks = this.curves.map((curve) => this.inkOf(curve, paint));
    this.drawMarks(frame);
    box.setAttribute("aria-label", fillText(spec.alt, frame.vars));
    if (!samePlot) this.hover(-1);
    const moveMarks = movesBetween(before.nodes, this.nodes);
    this.plotIsDue ||= !samePlot;
    this.stopSliding = slide(frame.sliding && Boolean(before.place), (share) => {
      if (this.plotIsDue) this.drawPlot(paint, blend(before.scales, this.scales, share), before.curves, share);
      this.plotIsDue &&= share < 1 && !samePlot;
      moveMarks(share);
      this.light(frame.pointed);
    });
  }

  /** @param {Shown} frame */
  layOut({ axes: changes, options, paint }) {
    const { clientWidth: width, clientHeight: height } = this.box;
    const variants = Object.entries(this.spec.variants).filter(([option]) => options.has(option));
    const layers = [this.spec.axes, changes, ...variants.map(([, variant]) => variant)];
    const axes = Object.keys(this.spec.axes).map((name) => [
      name,
      Object.assign({}, ...layers.map((all) => all[name])),
    ]);
    // Python gives margins in lines of text, so that the chart grows with the type.
    const [left, right, top, bottom] = this.spec.margins.map((lines) => lines * paint.size * (paint.slack ?? 1));
    const ends = (/** @type {string} */ name) => (name === "x" ? [left, width - right] : [height - bottom, top]);
    this.axes = Object.fromEntries(axes);
    this.scales = Object.fromEntries(axes.map(([name, axis]) => [name, scaleOf(axis, ends(name))]));
    this.layout = { width, height, left, foot: height - bottom };
    /** All that decides where a value is drawn. */
    this.place = JSON.stringify([this.layout, axes]);
  }

  /** Curves that are not among the `earlier` ones fade in.
   * @type {(paint: Paint, scales: Record<string, Scale>, earlier: Curve[], share: number) => void} */
  drawPlot(paint, scales, earlier, share) {
    const curves = this.curves.map((curve) => {
      const opacity = (curve.opacity ?? 1) * (earlier.some(({ part }) => part === curve.part) ? 1 : share);
      return drawCurve({ ...curve, opacity }, scales, paint);
    });
    this.svg.setAttribute("font-family", paint.family);
    this.svg.setAttribute("font-size", String(paint.size));
    this.grid.replaceChildren(drawAxes(this.axes, scales, this.layout?.foot ?? 0, paint));
    this.plot.replaceChildren(...curves);
  }

  /** @type {(curve: Curve, paint: Paint) => Ink} */
  inkOf(curve, { resolve }) {
    const points = stretchesOf(curve, this.scales).flat();
    const some = points.filter((_, k) => k % Math.ceil(points.length / MOST_SPOTS) === 0);
    const spots = alongPath(some).filter(([, y]) => y >= this.scales[curve.axis ?? "y"].hi);
    return { colour: resolve(curve.colour), spots, weight: WEIGHT.line, isCurve: true };
  }

  /** @param {Shown} frame */
  drawMarks({ marks, vars, paint }) {
    const [fresh, freshBehind] = [svgNode("g", {}), svgNode("g", {})];
    const [front, back] = [svgNode("g", {}, fresh), svgNode("g", {}, freshBehind)];
    const labels = new Labels(/** @type {Layout} */ (this.layout), this.inks, paint);
    const read = (/** @type {Values[string]} */ given) =>
      typeof given === "string" && given in vars ? vars[given] : given;
    const type = { unit: unitOf(paint.size), paper: paint.resolve("var(--paper)") };
    const named = [];
    this.nodes = new Map();
    for (const mark of marks) {
      const { x, [mark.axis ?? "y"]: y } = this.scales;
      /** @type {(number | string | null)[][]} */
      const values = read(mark.points).map((/** @type {Pair} */ point) => point.map(read));
      if (values.flat().includes(null)) continue;
      const points = values.map(([u, v]) => [x.pixel(u ?? 0), y.pixel(v ?? 0)]);
      const colour = paint.resolve(mark.colour);
      const shapes = mark.behind ? back : front;
      const drawn = shapes.children.length;
      const pane = { left: x.lo, right: x.hi, top: y.hi, bottom: y.lo };
      const anchor = SHAPES[mark.shape](shapes, points, pane, { ...mark, colour, ...type });
      if (!anchor) continue;
      const { at, path, room, radius } = anchor;
      const spots = path ? alongPath(path) : anchor.spots;
      const isCurve = !mark.solid && Boolean(path?.some(([u]) => Math.abs(u - path[0][0]) > 1));
      const weight = anchor.spots ? WEIGHT.dot : mark.dash && !isCurve ? WEIGHT.guide : WEIGHT.line;
      const owner = spots && labels.avoid({ colour, spots, weight, isCurve });
      if (mark.text && at) named.push({ at, mark, look: { ...mark, side: mark.side, colour, owner, room, radius } });
      for (let k = drawn; k < shapes.children.length; k++) this.note(shapes.children[k], mark);
    }
    for (const { at, mark, look } of named) {
      for (const node of labels.add(fillText(mark.text, vars), at, look)) this.note(node, mark);
    }
    fresh.append(labels.group);
    patch(this.marks, fresh);
    patch(this.behind, freshBehind);
  }

  /** @type {(node: Element, mark: Values) => void} */
  note(node, mark) {
    let id = `${node.tagName} ${mark.id ?? [mark.colour, mark.text, mark.axis, mark.term]}`;
    while (this.nodes.has(id)) id += "+";
    this.nodes.set(id, node);
    if (mark.term) node.setAttribute("data-shows", mark.term);
  }

  /** Dims all but what shows the term that is pointed at.
   * @param {string} [term] */
  light(term) {
    if (!term && !this.box.classList.contains("pointing")) return;
    for (const node of this.box.querySelectorAll("[data-shows]")) {
      node.classList.toggle("pointed", node.getAttribute("data-shows") === term);
    }
    this.box.classList.toggle("pointing", Boolean(this.box.querySelector(".pointed")));
  }

  /** @param {number} pixel */
  hover(pixel) {
    this.box.querySelector(".im-hover")?.remove();
    this.box.append((this.layout && hoverBox(this.curves, this.scales, pixel)) ?? "");
  }

  /** The chart for a file. That cannot take the page's font along, so it gets a common one, and room for a wider one. */
  picture() {
    const shown = { .../** @type {Shown} */ (this.frame), sliding: false };
    this.draw({ ...shown, paint: { ...shown.paint, family: "Arial, Helvetica, sans-serif", slack: 1.2 } });
    const svg = /** @type {SVGElement} */ (this.svg.cloneNode(true));
    this.draw(shown);
    return svg;
  }
}
