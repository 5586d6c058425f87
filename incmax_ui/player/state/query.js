// A position as the parameters of an address, and back.

import { frameAt } from "./frame.js";
import { beatAt, NOWHERE, next } from "./position.js";
import { DEFAULT_ROUTE, readRoute } from "./routes.js";
import { findBeat } from "./script.js";

/** An exported file may open on another route than the app does.
 * @param {Script} script */
const usualRoute = (script) => script.route ?? DEFAULT_ROUTE;

/** @type {(script: Script, at: Position) => Query} */
export function toQuery(script, at) {
  const { answer, order } = at.input;
  // Both count from 1.
  const input = {
    answer: answer === undefined ? null : String(answer + 1),
    order: order?.map((/** @type {number} */ element) => element + 1).join() || null,
  };
  return script.playable || script.decks[0].game ? { ...placeQuery(script, at), ...input } : {};
}

/** @type {(script: Script, at: Position) => Query} */
function placeQuery(script, at) {
  const { param, options, result } = script.decks[at.deck];
  // The first beat needs no name where the page opens on it.
  const beat = at.stop || (at.touring && result && !script.isLesson) ? script.stops[at.stop ?? 0].beat.id : null;
  if (script.isLesson) return { route: at.mistyped ?? (at.route === usualRoute(script) ? null : at.route), beat };
  if (!param) return {};
  if (beatAt(script, at)) return { [param]: null, line: null, show: null, beat };
  // Without a line, a step opens on its question if "Ask first" is on, and else on line 0.
  const line = at.line > (at.options.includes("ask") ? -1 : 0) ? String(at.line) : null;
  const show = options.filter((option) => at.options.includes(option)).join(",") || null;
  if (at.opening) return { [param]: null, line: null, show, beat: null };
  return { [param]: String(at.step + 1), line, show, beat: null };
}

/** Where an address leads, and what to say if that is not where it asked for.
 * @typedef {(script: Script, read: (name: string) => string | null) => { position: Position, complaint: string }} Reading */

/** @type {Reading} */
export function fromQuery(script, read) {
  const place = script.playable ? placeIn(script, read) : { position: NOWHERE, complaint: "" };
  const { question, deck } = frameAt(script, place.position);
  const name = question ? "answer" : "order";
  const [typed, count] = [read(name), (question?.answers ?? deck.game?.names)?.length];
  if (!typed || !count || place.complaint) return place;
  const numbers = [...new Set(typed.split(",").map((number) => Number(number) - 1))];
  if (numbers.every((k) => Number.isInteger(k) && k >= 0 && k < count)) {
    return { position: { ...place.position, input: { [name]: question ? numbers[0] : numbers } }, complaint: "" };
  }
  const complaint = `The link has ${name} = ${typed.slice(0, 20)}, but the numbers here are 1 to ${count}.`;
  return { ...place, complaint };
}

/** A wrong route stays in the address, where its author can mend it.
 * @type {(script: Script, asked: string | null) => { route: string, complaint: string, mistyped?: string }} */
function routeIn(script, asked) {
  if (!asked) return { route: usualRoute(script), complaint: "" };
  const fault = readRoute(script, asked);
  if (typeof fault !== "string") return { route: asked, complaint: "" };
  return { route: usualRoute(script), complaint: `${fault} This is the default route.`, mistyped: asked };
}

/** @type {Reading} */
function placeIn(script, read) {
  const { param, start, steps, result } = script.decks[0];
  const [asked, line, show] = [param ?? "", "line", "show"].map((name) => (script.isLesson ? null : read(name)));
  const id = read("beat");
  const stop = findBeat(script, id);
  let { complaint, ...way } = routeIn(script, script.isLesson ? read("route") : null);
  const blank = { ...NOWHERE, ...way, options: show?.split(",") ?? [] };
  if (stop >= 0) return { position: next(script, blank, { type: "beat", stop }), complaint };

  if (id !== null) complaint = `${complaint} There is no beat “${id.slice(0, 30)}” here.`.trim();
  if ((asked ?? line ?? (result ? null : show)) === null)
    return { position: next(script, blank, { type: "begin" }), complaint };

  const wanted = Number(asked ?? start);
  const number = Number.isInteger(Number(line ?? NaN)) ? Number(line) : undefined;
  const position = next(script, blank, { type: "step", step: Math.round(wanted || start) - 1, line: number });
  if (wanted !== position.step + 1) {
    complaint = `The link asks for ${param} = ${asked?.slice(0, 20)}, but the steps here are 1 to ${steps.length}.`;
  }
  return { position, complaint };
}
