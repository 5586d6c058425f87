// Which beats Next goes through. A route is a text, as the address has it, and only `routeOf` knows what that means.

export const DEFAULT_ROUTE = "full";

/** As in routes.py.
 * @type {Map<string, (beat: Beat) => boolean>} */
const ROUTES = new Map([
  [DEFAULT_ROUTE, (beat) => !beat.trip],
  ["short", (beat) => beat.short],
  ["all", (_) => true],
]);

/** The numbers of the route's beats. An unknown route has none.
 * @type {(script: Script, route: string) => number[]} */
export const routeOf = ({ stops }, route) => [...stops.keys()].filter((k) => ROUTES.get(route)?.(stops[k].beat));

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

/** How long these beats take, to the nearest `unit` of minutes, and at least one.
 * @type {(script: Script, numbers: number[], unit: number) => number} */
export function minutesOf({ stops }, numbers, unit) {
  const seconds = numbers.reduce((sum, k) => sum + stops[k].beat.seconds, 0);
  return unit * Math.max(Math.round(seconds / (60 * unit)), 1);
}
