// Files for slides: the chart as it stands, and the current chain as LaTeX.

function download(name, blob) {
  const link = Object.assign(document.createElement("a"), { download: name, href: URL.createObjectURL(blob) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10000);
}

async function saveSvg(chart, name) {
  download(`${name}.svg`, new Blob([(await chart.picture()).text], { type: "image/svg+xml" }));
}

async function savePng(chart, name) {
  const { text, width, height } = await chart.picture();
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), { width: width * 3, height: height * 3 });
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  canvas.toBlob((blob) => download(`${name}.png`, blob));
}

// Only numbers fill these slots, and this is every sign in them that LaTeX does not know.
const LATEX_SIGNS = { "≈": "\\approx ", "∞": "\\infty ", "…": "\\ldots ", "\u202f": "\\," };

function saveLatex(template, vars, name) {
  const text = fillText(template, vars).replace(/[≈∞…\u202f]/g, (sign) => LATEX_SIGNS[sign]);
  download(`${name}.tex`, new Blob([text], { type: "application/x-tex" }));
}
