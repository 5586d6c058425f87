// Where the user is, as one plain value, and where each action leads from there.

import { DEFAULT_ROUTE, routeOf, wayOf } from "./routes.js";
import { findBeat, placeOf, stepNear } from "./script.js";
import { clamp } from "./values.js";

/** @type {Position} */
export const NOWHERE = {
  deck: 0,
  stop: null,
  touring: false,
  step: 0,
  line: 0,
  options: [],
  route: DEFAULT_ROUTE,
  input: {},
};

/** An action that leads nowhere gives back the very position that it was given.
 * @type {(script: Script, at: Position, action: Action) => Position} */
export const next = (script, at, action) => MOVES[action.type](script, at, action);

/** @type {(script: Script, at: Position) => Beat | null} */
export const beatAt = (script, at) => (at.touring ? script.stops[at.stop ?? 0].beat : null);

/** The user has stepped off the tour, and Next leads back to it.
 * @type {(script: Script, at: Position) => boolean} */
export function isWandering(script, at) {
  const { options } = script.decks[at.deck];
  const browsing = ["all", "ask"].some((name) => options.includes(name) && at.options.includes(name));
  return !at.touring && at.stop !== null && !at.recalled && !browsing;
}

/** @type {(script: Script, at: Position) => boolean} */
export const atEnd = (script, at) => at.touring && wayOf(script, at).every((k) => k <= (at.stop ?? 0));

/** The lines of a step, by number. "Ask first" puts the question, number −1, before its answer.
 * @type {(script: Script, at: Position) => number[]} */
export function lineNumbers(script, at) {
  const { lines, ask, answer } = script.decks[at.deck].steps[at.step].scene;
  const numbers = [...lines.keys()];
  return ask && at.options.includes("ask") ? [-1, ...numbers.slice(answer)] : numbers;
}

/** @type {(script: Script, at: Position, stop: number) => Position} */
function toBeat(script, at, stop) {
  if (!script.stops[stop]) return at;
  const { deck, beat } = script.stops[stop];
  const options = at.options.filter((name) => name !== "all");
  return {
    ...at,
    deck,
    stop,
    touring: true,
    opening: false,
    recalled: false,
    step: beat.step - 1,
    line: beat.line,
    options,
    input: {},
  };
}

/** Only a live beat stays on when the step moves.
 * @type {(script: Script, at: Position, step: number, line?: number) => Position} */
function toStep(script, at, step, line = -1) {
  const there = { ...at, step: clamp(step, 0, script.decks[at.deck].steps.length - 1), input: {} };
  const numbers = lineNumbers(script, there);
  const shown = numbers.find((number) => number >= line) ?? numbers[numbers.length - 1];
  return { ...there, line: shown, opening: false, touring: Boolean(beatAt(script, at)?.live) };
}

/** @type {(script: Script, at: Position) => Position} */
function toResult(script, at) {
  const { result } = script.decks[at.deck];
  if (!result || at.options.includes("ask")) return toStep(script, at, 0);
  return { ...at, touring: false, opening: true, step: result.step - 1, line: result.line, input: {} };
}

/** @typedef {(script: Script, at: Position, by: number) => Position} Shift */

/** @type {Shift} */
function byLine(script, at, by) {
  const numbers = lineNumbers(script, at);
  const line = numbers[numbers.indexOf(at.line) + by];
  return line === undefined ? at : toStep(script, at, at.step, line);
}

/** @type {Shift} */
function byStep(script, at, by) {
  if (by > 0 && at.line < 0) return byLine(script, at, 1);
  return script.decks[at.deck].steps[at.step + by] ? toStep(script, at, at.step + by) : at;
}

/** Along the tour, or else through every line of every step.
 * @type {Shift} */
function onward(script, at, by) {
  if (at.touring) {
    const ahead = wayOf(script, at).filter((k) => (k - (at.stop ?? 0)) * by > 0);
    return toBeat(script, at, ahead.at(by > 0 ? 0 : -1) ?? -1);
  }
  const moved = byLine(script, at, by);
  if (moved !== at || !script.decks[at.deck].steps[at.step + by]) return moved;
  return toStep(script, at, at.step + by, by < 0 ? Infinity : -1);
}

/** @type {Shift} */
function advance(script, at, by) {
  if (at.opening) return by > 0 ? toBeat(script, at, at.stop ?? 0) : at;
  if (!isWandering(script, at)) return onward(script, at, by);
  const left = toBeat(script, at, at.stop ?? 0);
  return by > 0 ? onward(script, left, 1) : left;
}

/** @type {(at: Position, route: string) => Position} */
const onRoute = ({ mistyped, ...at }, route) => ({ ...at, route });

/** To the route's first beat in this chapter or a later one.
 * @type {(script: Script, at: Position, chapter: number) => Position} */
const toChapter = (script, at, chapter) =>
  toBeat(script, at, routeOf(script, at.route).find((k) => script.stops[k].chapter >= chapter) ?? -1);

/** @type {Record<string, (script: Script, at: Position, action: Action) => Position>} */
const MOVES = {
  next: (script, at) => advance(script, at, 1),
  back: (script, at) => advance(script, at, -1),
  onward: (script, at) => onward(script, at, 1),
  nextStep: (script, at) => byStep(script, at, 1),
  previousStep: (script, at) => byStep(script, at, -1),
  nextLine: (script, at) => (at.touring ? onward : byLine)(script, at, 1),
  previousLine: (script, at) => (at.touring ? onward : byLine)(script, at, -1),
  first: (script, at) => (script.isLesson ? toChapter(script, at, 0) : toStep(script, at, 0)),
  last: (script, at) =>
    script.isLesson ? toBeat(script, at, Math.max(...routeOf(script, at.route))) : toStep(script, at, Infinity),
  tour: (script, at) => toBeat(script, at, at.stop ?? 0),
  beat: (script, at, { stop, route }) => toBeat(script, route ? onRoute(at, route) : at, stop),
  step: (script, at, { step = at.step, line }) => toStep(script, at, step, line),
  input: (_, at, { name, value }) => (at.input[name] === value ? at : { ...at, input: { ...at.input, [name]: value } }),
  stay: (_, at) => at,
  result: toResult,

  begin(script, at) {
    if (script.decks[at.deck].result && !script.isLesson) return toResult(script, at);
    const toured = script.stops.length && !at.options.includes("all");
    return toured ? toChapter(script, at, 0) : toStep(script, at, script.decks[at.deck].start - 1);
  },
  route(script, at, { route }) {
    const there = onRoute(at, route);
    const [first, newFirst] = [at.route, route].map((one) => routeOf(script, one)[0]);
    return at.stop === first && first !== newFirst ? toBeat(script, there, newFirst) : there;
  },
  cycleLine(script, at) {
    const moved = byLine(script, at, 1);
    return moved === at ? toStep(script, at, at.step) : moved;
  },
  jump(script, at) {
    if (script.isLesson) return toChapter(script, at, script.stops[at.stop ?? 0].chapter + 1);
    const { jump, steps } = script.decks[at.deck];
    return jump
      ? toStep(
          script,
          at,
          steps.findIndex(({ stop }, k) => stop && k > at.step),
        )
      : at;
  },
  toggle(script, at, { option }) {
    const beat = beatAt(script, at);
    // What a beat shows stays on as the user takes over.
    const others = at.options.filter((name) => !script.decks[at.deck].options.includes(name));
    const options = new Set(beat ? [...others, ...beat.options] : at.options);
    if (!options.delete(option)) options.add(option);
    const there = { ...at, options: [...options], touring: false };
    if (at.opening && option !== "ask") return there;
    if (option === "all" && !options.has("all") && at.stop !== null && !at.recalled)
      return toBeat(script, there, at.stop);
    return toStep(script, there, at.step, option === "ask" ? -1 : at.line);
  },
};

/** The same place in a script for which only a setting such as β has changed.
 * @type {(before: Script, at: Position, script: Script) => Position} */
export function carriedOver(before, at, script) {
  const lost = at.stop === null || !script.stops.length;
  const stop = lost ? null : Math.max(findBeat(script, before.stops[at.stop ?? 0].beat.id), 0);
  const there = { ...at, deck: 0, stop, touring: false };
  if (at.touring && stop !== null) return toBeat(script, there, stop);
  if (at.opening) return toResult(script, there);
  const x = placeOf(before.decks[at.deck].steps[at.step]);
  return toStep(script, there, x === undefined ? at.step : stepNear(script.decks[0], x), at.line);
}
