// Which beats Next goes through. A route is a text, as the address has it, and only `routeOf` knows what that means.

import { findBeat } from "./script.js";

export const DEFAULT_ROUTE = "full";

/** As in routes.py.
 * @type {Map<string, (beat: Beat) => boolean>} */
const ROUTES = new Map([
  [DEFAULT_ROUTE, (beat) => !beat.trip],
  ["short", (beat) => beat.short],
  ["all", (_) => true],
]);

/** A name or a stretch `a..b`, which passes by the side trips unless it begins or ends on one. Or what is wrong with it.
 * @type {(script: Script, part: string) => number[] | string} */
function stretch(script, part) {
  const [start, ...rest] = part.split("..");
  const names = [start, rest.length ? rest.join("..") : start].map((name) => name.trim());
  const [first, last] = names.map((name) => findBeat(script, name));
  const unknown = names.find((name) => findBeat(script, name) < 0);
  if (unknown === "") return `The route’s part “${part.slice(0, 40)}” lacks a beat’s name.`;
  if (unknown) return `The route names “${unknown.slice(0, 40)}”, which is no beat of the lesson.`;
  if (first > last) return `The route’s part “${part}” runs backwards: a route keeps the lesson’s order.`;
  const { stops } = script;
  const trips = ["", stops[first].beat.trip, stops[last].beat.trip];
  return [...stops.keys()].filter((k) => first <= k && k <= last && trips.includes(stops[k].beat.trip));
}

/** The numbers of the route's beats, or what is wrong with it.
 * @type {(script: Script, route: string) => number[] | string} */
export function readRoute(script, route) {
  const numbers = [...script.stops.keys()];
  const isOn = ROUTES.get(route);
  if (isOn) return numbers.filter((k) => isOn(script.stops[k].beat));
  const parts = route.split(",").map((part) => stretch(script, part));
  const chosen = new Set(parts.flat());
  return parts.find((part) => typeof part === "string") ?? numbers.filter((k) => chosen.has(k));
}

/** The numbers of the route's beats. A wrong route has none.
 * @type {(script: Script, route: string) => number[]} */
export function routeOf(script, route) {
  const numbers = readRoute(script, route);
  return typeof numbers === "string" ? [] : numbers;
}

/** The route that has just these beats, in few words.
 * @type {(script: Script, numbers: number[]) => string} */
export function routeThrough(script, numbers) {
  const named = [...ROUTES.keys()].find((name) => String(routeOf(script, name)) === String(numbers));
  if (named) return named;
  /** @param {number[]} some */
  const part = (some) => [...new Set([some[0], some[some.length - 1]])].map((k) => script.stops[k].beat.id).join("..");
  /** @type {number[][]} */
  const runs = [];
  for (const k of numbers) {
    const longer = [...(runs.at(-1) ?? []), k];
    if (runs.length && String(stretch(script, part(longer))) === String(longer)) runs[runs.length - 1] = longer;
    else runs.push([k]);
  }
  return runs.map(part).join(",");
}

/** Each of these beats with each idea that it needs too early, and the last beat before it that introduces the idea.
 * @type {(script: Script, numbers: number[]) => { stop: number, idea: string, source: number }[]} */
export function gapsIn({ stops }, numbers) {
  const known = new Set();
  return numbers.flatMap((stop) => {
    const missing = stops[stop].beat.needs.filter((idea) => !known.has(idea));
    for (const idea of stops[stop].beat.introduces) known.add(idea);
    return missing.map((idea) => {
      const source = stops.findLastIndex(({ beat }, k) => k < stop && beat.introduces.includes(idea));
      return { stop, idea, source };
    });
  });
}

/** A deck's caption, if the route comes from a deck with another one.
 * @type {(script: Script, at: Position) => string} */
export function captionAt(script, { route, deck }) {
  const { stops, decks } = script;
  const { caption } = decks[deck];
  if (!caption) return "";
  const before = routeOf(script, route).findLast((k) => stops[k].deck < deck);
  return before !== undefined && decks[stops[before].deck].caption === caption ? "" : caption;
}

/** The numbers of a side trip's beats.
 * @type {(script: Script, name: string) => number[]} */
export const tripOf = ({ stops }, name) => [...stops.keys()].filter((k) => name && stops[k].beat.trip === name);

/** The route, and the side trip that the user is on.
 * @type {(script: Script, at: Position) => number[]} */
export function wayOf(script, { route, stop }) {
  const trip = tripOf(script, script.stops[stop ?? 0]?.beat.trip);
  return [...new Set([...routeOf(script, route), ...trip])].sort((a, b) => a - b);
}

/** The names of the side trips that Next would pass by. The short route is for those who have no time for them.
 * @type {(script: Script, at: Position) => string[]} */
export function tripsOnOffer(script, at) {
  if (!at.touring || at.route !== DEFAULT_ROUTE) return [];
  const here = at.stop ?? 0;
  const onward = wayOf(script, at).find((k) => k > here);
  return [...new Set(script.stops.slice(here + 1, onward).map(({ beat }) => beat.trip))];
}

/** How long these beats take, to the nearest minute, and at least one.
 * @type {(script: Script, numbers: number[]) => number} */
export function minutesOf({ stops }, numbers) {
  const seconds = numbers.reduce((sum, k) => sum + stops[k].beat.seconds, 0);
  return Math.max(Math.round(seconds / 60), 1);
}
