// Plotly takes several frames to change a figure. For a draft, this draws the grid, the ticks and the curves as it would.

import { svgNode } from "./svg.js";

/** @type {Record<string, number[]>} */
const DASHES = { dot: [1, 1], dash: [3, 3], dashdot: [3, 1, 1, 1] };

/** What a sketch cannot change, since the titles and lines of the axes stay Plotly's.
 * @param {Values} layout */
export function outline(layout) {
  const axes = [layout.xaxis, layout.yaxis, layout.yaxis2];
  if (axes.some((axis) => axis?.type === "log" || axis?.exponentformat === "power" || axis?.tickvals)) return null;
  return JSON.stringify([
    layout.width,
    layout.height,
    layout.margin,
    layout.font,
    axes.map((axis) => [axis?.title, axis?.domain, axis?.visible]),
  ]);
}

/** @type {(axis: Values, usualCount: number) => number[]} */
export function ticksOf({ range: [low, high], dtick, nticks }, usualCount) {
  const rough = (high - low) / (nticks ?? Math.min(Math.max(usualCount, 4), 9) + 1);
  const power = 10 ** Math.floor(Math.log10(rough));
  const gap = dtick ?? power * ([2, 5].find((factor) => factor * power > rough) ?? 10);
  const first = Math.ceil(low / gap);
  return Array.from({ length: Math.floor(high / gap) - first + 1 }, (_, k) =>
    Number(((first + k) * gap).toPrecision(12)),
  );
}

/** @type {(chart: Values, traces: Values[]) => SVGElement} */
export function sketch(chart, traces) {
  const { layout } = chart;
  const { size, family, color } = layout.font;
  const sheet = svgNode("svg", {
    class: "im-sketch",
    width: layout.width,
    height: layout.height,
    "font-size": size,
    "font-family": family,
  });
  const x = chart.axis("x");
  /** @type {(tick: number, place: Values) => void} */
  const write = (tick, place) => {
    svgNode("text", { fill: color, ...place }, sheet).textContent = tick
      .toLocaleString("en", { useGrouping: "min2", maximumFractionDigits: 9 })
      .replaceAll(",", "\u202f");
  };
  const foot = layout.height - layout.margin.b;
  for (const tick of ticksOf(layout.xaxis, (x.hi - x.lo) / 80))
    write(tick, { x: x.pixel(tick), y: foot + size + 4.4, "text-anchor": "middle" });
  for (const name of ["y", "y2"]) {
    const axis = layout[`yaxis${name.slice(1)}`];
    if (!axis || axis.visible === false) continue;
    const y = chart.axis(name);
    for (const tick of ticksOf(axis, (y.lo - y.hi) / 40)) {
      svgNode("path", { d: `M${x.lo} ${y.pixel(tick)}H${x.hi}`, stroke: axis.gridcolor }, sheet);
      write(tick, { x: x.lo - 5, y: y.pixel(tick) + 0.35 * size, "text-anchor": "end" });
    }
  }
  for (const { x: xs, y: ys, yaxis = "y", line, marker, mode, opacity } of traces) {
    const y = chart.axis(yaxis);
    const box = `${x.lo} ${y.hi} ${x.hi - x.lo} ${y.lo - y.hi}`;
    const clip = svgNode(
      "svg",
      {
        x: x.lo,
        y: y.hi,
        width: x.hi - x.lo,
        height: y.lo - y.hi,
        viewBox: box,
        stroke: line.color,
        fill: "none",
        opacity,
      },
      sheet,
    );
    const points = xs.map(
      (/** @type {number} */ u, /** @type {number} */ k) => `${x.pixel(u).toFixed(1)} ${y.pixel(ys[k]).toFixed(1)}`,
    );
    const dashes = DASHES[line.dash]?.map((length) => length * Math.max(line.width, 3));
    svgNode("polyline", { points, "stroke-width": line.width, "stroke-dasharray": dashes }, clip);
    // A stroke of no length is a dot or a square.
    const cap = marker.symbol === "square" ? "square" : "round";
    if (mode.includes("markers") && xs.length)
      svgNode("path", { d: `M${points.join("h0M")}h0`, "stroke-width": marker.size, "stroke-linecap": cap }, clip);
  }
  return sheet;
}
