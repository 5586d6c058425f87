// Cells copied from a spreadsheet come as lines with tabs, often below their headings.

/** @param {string} heading */
function plain(heading) {
  return heading.toLowerCase().replace(/[([].*|[^\p{L}\d]/gu, "");
}

/** @param {string} [cell] */
function isNumber(cell) {
  return /^[\s\d.,/%+−-]+$/.test(cell ?? "");
}

/** Gives the lines of data, and for each of their cells the column or setting that it goes to, if any.
 * @type {(text: string, columns: string[], known: Values) => { header?: string[], lines: string[][], targets: (string | undefined)[] }} */
export function readPaste(text, columns, { headings, numeric }) {
  const [first, ...rest] = text.split(/\r?\n/).map((line) => line.split("\t"));
  const roles = Object.keys(headings);
  const meant = (/** @type {string} */ cell) =>
    roles.find((role) => plain(role) === plain(cell)) ?? roles.find((role) => headings[role].includes(plain(cell)));
  const named = first.map(meant).map((role, k, all) => (all.indexOf(role) === k ? role : undefined));
  const wordsAboveNumbers = first.some((cell, k) => cell && numeric.includes(columns[k]) && isNumber(rest[0]?.[k]));
  const header = !first.some(isNumber) && (wordsAboveNumbers || named.filter(Boolean).length > 1);
  if (!header) return { lines: [first, ...rest], targets: columns };
  // A heading that names no column keeps its place, unless another heading has named that one.
  const targets = named.map((role, k) => role ?? (named.includes(columns[k]) ? undefined : columns[k]));
  return { header: first, lines: rest, targets };
}
