// The lesson for a reader: its beats as paragraphs, and a figure for each run of beats that only add to it.

import { frameAt, marksInView } from "./frame.js";
import { NOWHERE, next } from "./position.js";
import { captionAt, routeOf } from "./routes.js";

const ARROW = /^[↔↕←] | →$/;
// More than these are places on a chart.
const MOST_OPTIONS = 4;
const BOARD = /^<p class="im-heading.*?<\/p>/;

/** @typedef {{ beat: Beat, html: string, vars: Values }} Paragraph */
/** @typedef {{ chapter: string, caption: string, paragraphs: Paragraph[], figure: Frame }} Passage */

/** @type {(script: Script, route: string) => Passage[]} */
export function passages(script, route) {
  /** @type {Frame[][]} */
  const runs = [];
  for (const stop of routeOf(script, route)) {
    const frame = frameAt(script, next(script, NOWHERE, { type: "beat", stop, route }));
    const run = runs.at(-1);
    if (run && addsTo(run[run.length - 1], frame)) run.push(frame);
    else runs.push([frame]);
  }
  return runs.map((run, k) => {
    const { deck, position } = run[0];
    const caption = runs[k - 1]?.[0].deck === deck ? "" : captionAt(script, position);
    return { chapter: deck.chapter, caption, paragraphs: run.map(paragraph), figure: figureOf(run) };
  });
}

/** Whether the later frame's figure will do for the earlier one too.
 * @type {(earlier: Frame, later: Frame) => boolean} */
function addsTo(earlier, later) {
  const [a, b] = [earlier.beat, later.beat];
  if (!a || !b || earlier.deck !== later.deck || a.keeps_figure) return false;
  // An invitation to play has nothing to show yet, and the next beat shows what a question asks for.
  const isNext = earlier.position.stop === (later.position.stop ?? 0) - 1;
  if (isNext && (a.shares_figure || a.plays || b.plays || a.question?.by === "choose")) return true;
  if (a.case) return a.case === b.case;
  /** @type {(frame: Frame) => string[]} */
  const layers = (frame) =>
    [...marksInView(frame), frame.axes, frame.beat?.values].map((layer) => JSON.stringify(layer));
  const kept = layers(later);
  return (
    a.step === b.step &&
    layers(earlier).every((layer) => kept.includes(layer)) &&
    a.order.every((name, k) => b.order[k] === name)
  );
}

/** The frame after the right answer. A question that has none is shown as it starts.
 * @type {(frame: Frame) => Frame} */
function answered(frame) {
  const { script, position, question } = frame;
  if (!question) return frame;
  const right = question.answers.findIndex((answer) => answer.right);
  const value = right < 0 ? question.start : right;
  return frameAt(script, next(script, position, { type: "input", name: "answer", value }));
}

/** @type {(frame: Frame) => Paragraph} */
function paragraph(frame) {
  const { say, reply, vars, question, position, deck } = answered(frame);
  const beat = /** @type {Beat} */ (frame.beat);
  if (!question) return { beat, html: say, vars };
  const names = question.answers.map(({ html }) => deck.templates[html]);
  const isChoice = question.by === "choose";
  // On paper, a line of the proof is worked out, and not picked.
  const options =
    isChoice && names.length <= MOST_OPTIONS && !names[0].includes("<math") ? ` (${names.join("&ensp;|&ensp;")})` : "";
  const answer = isChoice && !question.named_in_reply ? `${names[position.input.answer]}. ${reply}` : reply;
  return { beat, html: `${say} ${question.prompt}${options} <span class="answer">${answer}</span>`, vars };
}

/** The run's last frame, with the parts of those that share it, and each board as it was left.
 * @type {(run: Frame[]) => Frame} */
function figureOf(run) {
  const last = answered(run.findLast(({ beat }) => !beat?.plays) ?? run[0]);
  // Of a chart with other axes, the curves stay out.
  const alike = run.filter(
    ({ beat, axes }) => beat?.shares_figure && JSON.stringify(axes) === JSON.stringify(last.axes),
  );
  const hidden = last.hidden.filter((part) => alike.every((frame) => frame.hidden.includes(part)));
  const marks = last.marks.map((mark) => ({ ...mark, text: mark.text.replace(ARROW, "") }));
  const boards = new Map(run.map(({ regions: { chain = "" } }) => [chain.match(BOARD)?.[0], chain]));
  boards.delete(undefined);
  return { ...last, hidden, marks, regions: boards.size > 1 ? { chain: [...boards.values()].join("") } : last.regions };
}
