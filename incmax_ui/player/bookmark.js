// The student's place in the lesson. The tab keeps it for the way back from a page, and the browser for another day.

import { DEFAULT_ROUTE, routeOf } from "./state/routes.js";
import { findBeat } from "./state/script.js";
import { remembered } from "./storage.js";

// On so many of a route's first beats, a student may only have pressed Next in haste.
const OPENING = 6;

/** @param {"sessionStorage" | "localStorage"} store */
const placeIn = (store) => ({ beat: remembered("incmax-beat", store), route: remembered("incmax-route", store) });
const inTab = placeIn("sessionStorage");
const example = remembered("incmax-example", "sessionStorage");
const inBrowser = placeIn("localStorage");

/** @type {(script: Script, at: Position) => void} */
export function keepPlace(script, at) {
  const isFirst = at.stop === routeOf(script, at.route)[0];
  const places = isFirst || placeToResume(script, at) ? [inTab] : [inTab, inBrowser];
  for (const { beat, route } of places) {
    beat.write(script.stops[at.stop ?? 0].beat.id);
    route.write(at.route);
  }
  example.write(script.query ?? "");
}

/** The browser's place, while the student is still in the opening and one press of Next does not reach it.
 * @type {(script: Script, at: Position) => { stop: number, route: string } | null} */
export function placeToResume(script, at) {
  const beats = routeOf(script, at.route);
  const passed = beats.indexOf(at.stop ?? 0);
  const stop = findBeat(script, inBrowser.beat.read());
  if (passed < 0 || passed >= OPENING || stop <= (beats[passed + 1] ?? beats[passed])) return null;
  // An earlier version kept no route.
  const route = inBrowser.route.read() ?? "";
  return { stop, route: routeOf(script, route).length ? route : at.route };
}

/** The address of the tab's place, if it has one. */
export function backToLesson() {
  const beat = inTab.beat.read();
  if (!beat) return null;
  const query = new URLSearchParams(example.read() ?? "");
  query.set("beat", beat);
  return onTheRoute(query);
}

/** The lesson's address with this query, and the route that the tab was on.
 * @param {URLSearchParams} query */
export function onTheRoute(query) {
  const route = inTab.route.read();
  if (route && route !== DEFAULT_ROUTE) query.set("route", route);
  return `./?${query}`;
}
