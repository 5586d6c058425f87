// @ts-nocheck
// Files for slides: the charts as they stand, and the current chain as LaTeX.

import { fillText } from "../state/values.js";
import { svgNode } from "./svg.js";

export function download(name, blob) {
  const link = Object.assign(document.createElement("a"), { download: name, href: URL.createObjectURL(blob) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10000);
}

// The charts in one picture, placed as they are on screen.
async function picture(charts) {
  const boxes = charts.map((chart) => chart.box.getBoundingClientRect());
  const [left, top] = ["left", "top"].map((side) => Math.min(...boxes.map((box) => box[side])));
  const width = Math.round(Math.max(...boxes.map((box) => box.right)) - left);
  const height = Math.round(Math.max(...boxes.map((box) => box.bottom)) - top);
  const svg = svgNode("svg", { width, height, viewBox: `0 0 ${width} ${height}` });
  svgNode("rect", { width, height, fill: charts[0].paint.resolve("var(--paper)") }, svg);
  for (const [k, chart] of charts.entries()) {
    svgNode("g", { transform: `translate(${boxes[k].left - left} ${boxes[k].top - top})` }, svg).append(await chart.picture());
  }
  return { text: new XMLSerializer().serializeToString(svg), width, height };
}

export async function saveSvg(charts, name) {
  download(`${name}.svg`, new Blob([(await picture(charts)).text], { type: "image/svg+xml" }));
}

export async function savePng(charts, name) {
  const { text, width, height } = await picture(charts);
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), { width: width * 3, height: height * 3 });
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  canvas.toBlob((blob) => download(`${name}.png`, blob));
}

// Only numbers fill these slots, and this is every sign in them that LaTeX does not know.
const LATEX_SIGNS = { "≈": "\\approx ", "∞": "\\infty ", "…": "\\ldots ", "\u202f": "\\," };

export function saveLatex(template, vars, name) {
  const text = fillText(template, vars).replace(/[≈∞…\u202f]/g, (sign) => LATEX_SIGNS[sign]);
  download(`${name}.tex`, new Blob([text], { type: "application/x-tex" }));
}
