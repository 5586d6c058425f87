// A sheet's results as a CSV file. It is made here, where they are kept, and so needs no server.

import { download } from "../player/drawing/save.js";
import { Work } from "./work.js";

/** @typedef {{ kind: string, title: string, letters: Record<string, string> }} Listed */

/** An apostrophe keeps a spreadsheet from running =1+1, and from making a date of 8/3. One that splits at semicolons
 * or tabs starts a new cell there, in spite of the quotes.
 * @param {string} typed */
const asText = (typed) => typed && `'${typed}`.replace(/[;\t\r\n]/g, "$&'");

/** @type {(cells: (string | number)[]) => string} */
const csvRow = (cells) => `${cells.map((cell) => `"${String(cell).replaceAll('"', '""')}"`).join(",")}\r\n`;

/** @type {(work: Work, problem: Listed, words: Values) => (string | number)[]} */
function resultOf(work, { letters }, words) {
  const { tried, opened, partial } = work.history;
  // A chain's lines have the letters of the printed sheet.
  const spelled = (/** @type {string} */ answer) =>
    answer.replace(/\|+$/, "").replace(/\S+/g, (word) => (Object.hasOwn(letters, word) ? letters[word] : word));
  const answer = work.solved ? work.right : work.draft || (tried.at(-1) ?? "");
  const atLeast = tried.length ? `${words.atLeast} ${tried.length}` : words.unknown;
  const unopened = partial ? words.unknown : words.no;
  return [
    work.solved ? words.yes : words.no,
    work.solved && !answer ? words.unknown : asText(spelled(answer)),
    partial ? atLeast : tried.length,
    asText(tried.map(spelled).join(" → ")),
    opened ? words.yes : unopened,
  ];
}

/** @type {(seed: number, problems: Listed[], words: Values) => void} */
export function saveResults(seed, problems, words) {
  const rows = problems.map((problem, k) => {
    const result = resultOf(new Work(seed, problem.kind), problem, words);
    return [seed, k + 1, problem.title, ...result, words.source];
  });
  // The byte-order mark tells Excel that the file is UTF-8.
  const file = new Blob(["\ufeff", ...[words.columns, ...rows].map(csvRow)], { type: "text/csv" });
  download(`incmax-sheet-${seed}-results.csv`, file);
}
