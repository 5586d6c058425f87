import assert from "node:assert/strict";
import { atEnd } from "../../incmax_ui/player/state/position.js";
import { toQuery } from "../../incmax_ui/player/state/query.js";
import {
  minutesOf,
  readRoute,
  routeOf,
  routeThrough,
  tripOf,
  tripsOnOffer,
} from "../../incmax_ui/player/state/routes.js";
import { after, idAt, opened, routesInPython, trips, tripsOnAPage } from "./scripts.js";

const USUAL = "one two three four five six seven eight";

/** The beats from this address on, until the move leads nowhere. Only the last may be the end. */
function walk(script, query, move = "next") {
  const seen = [opened(script, query).position];
  while (after(script, seen.at(-1), move) !== seen.at(-1)) seen.push(after(script, seen.at(-1), move));
  if (move === "next")
    assert.deepEqual(
      seen.filter((at) => atEnd(script, at)),
      seen.slice(-1),
    );
  return seen.map((at) => idAt(script, at)).join(" ");
}

Deno.test("each route has its beats and its end", () => {
  assert.equal(walk(trips, ""), USUAL);
  assert.equal(walk(trips, "route=full"), USUAL);
  assert.equal(walk(trips, "route=short"), "one two seven eight");
  assert.equal(walk(trips, "route=all"), "one two a1 a2 b1 three four five six seven eight c1 c2");
  assert.equal(walk(tripsOnAPage, ""), USUAL);
});

Deno.test("a wrong route gets a message and the default, keeps the beat, and stays in the address to be mended", () => {
  for (const route of ["scenic", "constructor", "Short", "one..nine,two"]) {
    const { position, complaint } = opened(trips, `route=${route}&beat=two`);
    assert.match(complaint, /names “(scenic|constructor|Short|nine)”/);
    assert.deepEqual([position.route, toQuery(trips, position).route, idAt(trips, position)], ["full", route, "two"]);
    assert.equal(toQuery(trips, after(trips, position, { type: "route", route: "short" })).route, "short");
  }
  assert.match(opened(trips, "route=scenic&beat=never").complaint, /names “scenic”.* no beat “never”/);
});

Deno.test("Python and the player read a route alike, and refuse it in the same words", () => {
  for (const [route, expected] of Object.entries(routesInPython)) {
    const read = readRoute(trips, route);
    assert.deepEqual(typeof read === "string" ? read : read.map((k) => trips.stops[k].beat.id), expected);
  }
});

Deno.test("every choice of beats has a route, and a route of one's own its end", () => {
  const all = [...trips.stops.keys()];
  for (let bits = 1; bits < 2 ** all.length; bits += 7) {
    const numbers = all.filter((k) => (bits >> k) & 1);
    assert.deepEqual(routeOf(trips, routeThrough(trips, numbers)), numbers);
  }
  assert.equal(routeThrough(trips, [0, 1, 5, 6, 8]), "one..four,six");
  assert.equal(routeThrough(trips, routeOf(trips, "one,two,seven..eight")), "short");
  assert.equal(walk(trips, "route=two..four,seven"), "two three four seven");
});

Deno.test("the address names a route only if the file does not open on it", () => {
  const written = (script) =>
    ["full", "short", "all"].map((route) => toQuery(script, opened(script, `route=${route}`).position).route);
  const shortFile = { ...trips, route: "short" };
  assert.deepEqual(written(trips), [null, "short", "all"]);
  assert.deepEqual(written(shortFile), ["full", null, "all"]);
  assert.equal(walk(shortFile, ""), "one two seven eight");
});

Deno.test("Next and Back go through a side trip, and then rejoin the route", () => {
  assert.equal(walk(trips, "beat=a1"), "a1 a2 three four five six seven eight");
  assert.equal(walk(trips, "beat=a2", "back"), "a2 a1 two one");
  assert.equal(walk(trips, "beat=b1", "back"), "b1 two one");
  assert.equal(walk(trips, "beat=three", "back"), "three two one");
  assert.equal(walk(trips, "beat=a1&route=short"), "a1 a2 seven eight");
  for (const script of [trips, tripsOnAPage]) assert.equal(walk(script, "beat=c1"), "c1 c2");
});

Deno.test("a side trip is offered where Next would pass it by, and only on the default route", () => {
  const offers = (script, route) =>
    script.stops.flatMap(({ beat }) =>
      tripsOnOffer(script, opened(script, `route=${route}&beat=${beat.id}`).position).map(
        (trip) => `${beat.id}: ${trip}`,
      ),
    );
  for (const script of [trips, tripsOnAPage]) {
    assert.deepEqual(offers(script, "full"), ["two: Aside", "two: By the way", "a2: By the way", "eight: Coda"]);
  }
  assert.deepEqual([...offers(trips, "short"), ...offers(trips, "all")], []);
});

Deno.test("minutes are rounded, and never to nothing", () => {
  assert.deepEqual(
    ["full", "short", "all"].map((route) => minutesOf(trips, routeOf(trips, route))),
    [7, 1, 12],
  );
  assert.equal(minutesOf(trips, tripOf(trips, "Aside")), 3);
});
