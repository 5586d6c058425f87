// @ts-nocheck
// Shows one frame of a deck. It keeps no history: any frame can follow any other.

import { marksInView } from "../state/frame.js";
import { Chart } from "./chart.js";
import { keepFormulas, Region } from "./region.js";
import { fadeIn } from "./slide.js";

export class Stage {
  constructor(box) {
    this.box = box;
    this.charts = new Map();
  }

  load(deck) {
    // Another β often leaves the stage as it is, and then the formulas need no new typesetting.
    const unchanged = deck.stage === this.deck?.stage && deck.name === this.deck.name && !deck.game;
    this.deck = deck;
    if (unchanged) return this.charts.forEach((chart, key) => (chart.spec = deck.charts[key]));
    this.box.className = `im-stage im-${deck.name}`;
    this.box.innerHTML = deck.stage;
    keepFormulas(this.box);
    const old = this.charts;
    this.charts = new Map();
    for (const box of this.box.querySelectorAll("[data-chart]")) {
      const key = box.dataset.chart;
      const chart = old.get(key) ?? new Chart(box, deck.charts[key]);
      if (old.has(key)) box.replaceWith(chart.box);
      chart.spec = deck.charts[key];
      this.charts.set(key, chart);
    }
    this.regions = [...this.box.querySelectorAll("[data-region]")].map((node) => new Region(node));
    this.parts = [...this.box.querySelectorAll("[data-part]")];
    // data-when="in 3 9,now 3 4" gives a node the class "in" while 3 ≤ clock < 9, and "now" while 3 ≤ clock < 4.
    this.timed = [...this.box.querySelectorAll("[data-when]")].map((node) => ({
      node,
      base: node.getAttribute("class") ?? "",
      spans: node.dataset.when.split(",").map((span) => span.split(" ").map((part, k) => (k ? +(part || "Infinity") : part))),
    }));
  }

  // Forget what depends on the theme and the size.
  restyle() {
    this.paint = null;
  }

  refit() {
    for (const node of this.box.querySelectorAll("[data-fit]")) node.style.fontSize = "";
  }

  fill(frame, sliding) {
    const { vars, options, hidden } = frame;
    for (const region of this.regions) region.fill(frame.regions[region.node.dataset.region] ?? "", vars);
    for (const node of this.parts) {
      const hide = hidden.includes(node.dataset.part) || (!frame.beat && node.matches(".on-tour"));
      if (sliding && node.hidden && !hide) fadeIn(node);
      node.toggleAttribute("hidden", hide);
    }
    for (const node of this.box.querySelectorAll("[data-lit]")) node.classList.toggle("lit", node.dataset.lit === frame.lit);
    for (const box of this.box.querySelectorAll("[data-option]")) box.checked = options.has(box.dataset.option);
    this.box.classList.toggle("asking", frame.position.line < 0);
    this.box.classList.toggle("guessing", Boolean(frame.question));
    this.setClock(vars[frame.clock]);
  }

  // Once all text is in place, the charts know their room.
  draw(frame, sliding) {
    const { question } = frame;
    for (const node of this.box.parentNode.querySelectorAll(".im-say, [data-fit]")) shrinkToFit(node);
    for (const node of this.box.querySelectorAll("[data-follow]")) follow(node);
    this.paint ??= readPaint(this.box);
    const marks = marksInView(frame);
    for (const [key, chart] of this.charts) {
      const own = marks.filter((mark) => (mark.chart ?? "main") === key);
      const drag = question?.by === "drag" && question.chart === key ? question.axis : (chart.spec.drag ?? "");
      chart.draw({ ...frame, axes: frame.axes[key] ?? {}, marks: own, drag, paint: this.paint, sliding });
    }
  }

  setClock(clock) {
    for (const item of this.timed) {
      let classes = item.base;
      for (const [name, from, to = Infinity] of item.spans) if (from <= clock && clock < to) classes += ` ${name}`;
      if (classes !== item.classes) item.node.setAttribute("class", (item.classes = classes));
    }
  }
}

// Saved figures need real colours, not CSS variables.
function readPaint(node) {
  const style = getComputedStyle(node);
  const colours = {};
  const resolve = (text) => text.replace(/var\((--[\w-]+)\)/g, (_, name) => (colours[name] ??= style.getPropertyValue(name).trim()));
  const size = Math.round(parseFloat(style.fontSize) * 0.9);
  return { resolve, size, family: style.fontFamily };
}

// Type only ever shrinks, so that it does not pump from step to step.
export function shrinkToFit(node) {
  if (node.hidden || node.matches(".narrow [data-fit]")) return;
  const least = node.matches(".low [data-fit]") ? 82 : 50;
  let percent = parseFloat(node.style.fontSize) || 100;
  while (percent > least && (node.scrollHeight > node.clientHeight + 1 || node.scrollWidth > node.clientWidth + 1)) {
    node.style.fontSize = `${(percent -= 3)}%`;
  }
}

// Keep the current cell of a long strip in view.
function follow(strip) {
  const cell = strip.querySelector(".row:not([hidden]) .here");
  const offset = cell ? cell.getBoundingClientRect().right - strip.getBoundingClientRect().left + strip.scrollLeft : 0;
  strip.scrollLeft = offset - strip.clientWidth * 0.7;
}
