// Where a label goes: on no other label, on as little of the lines as it can, and beside the line that it names.

import { clamp } from "../state/values.js";

/**
 * @typedef {number[]} Spot  x and y, in pixels
 * @typedef {{left: number, top: number, right: number, bottom: number}} Box
 * @typedef {{colour: string, spots: Spot[], weight: number, isCurve: boolean}} Ink
 *   Something drawn. Covering one of its spots costs its weight, and a curve could be taken for another.
 * @typedef {{width: number, height: number}} Size
 * @typedef {{at: Spot, side: string, radius: number, owner?: Ink, roams: boolean, sizes: Size[]}} Wish
 *   The first size is preferred. A label that roams may move along its curve.
 * @typedef {{box: Box, at: Spot, size: number, leader: boolean}} Place  a leader is a thin line from the box to the point
 */

/** @type {Record<string, number[]>} */
const SIDES = { n: [0, -1], s: [0, 1], e: [1, 0], w: [-1, 0], ne: [1, -1], nw: [-1, -1], se: [1, 1], sw: [-1, 1] };
const CENTRE = { c: [0, 0] };
const REACHES = [0, 1, 2, 3];
const COST = { otherSide: 1.5, reach: 4, otherSize: 2, roam: 4, leader: 4, misleading: 30, timesForItsOwn: 3 };
export const WEIGHT = { guide: 0.5, line: 3, dot: 9 };
const STOPS = 8;
// In pixels: two lines that are this close count as equally near.
const LEEWAY = 2;
// Two labels in a row must not read as one.
const APART = 6;

/** @type {(path: Spot[]) => Spot[]} Points a few pixels apart along a polyline. */
export function alongPath(path) {
  const spots = path.slice(1).flatMap((b, k) => {
    const a = path[k];
    const count = clamp(Math.ceil(distance(a, b) / 8), 1, 200);
    return Array.from({ length: count }, (_, j) => a.map((start, i) => start + ((b[i] - start) * j) / count));
  });
  return [...spots, ...path.slice(-1)];
}

/** @type {(a: Spot, b: Spot) => number} */
const distance = (a, b) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

/** @type {(spot: Spot, others: Spot[]) => number} */
export const distanceToAny = (spot, others) =>
  others.reduce((least, other) => Math.min(least, distance(spot, other)), Infinity);

/** @type {(box: Box, spot: Spot) => Spot} */
export const nearestIn = (box, [x, y]) => [clamp(x, box.left, box.right), clamp(y, box.top, box.bottom)];

/** @type {(box: Box, spot: Spot) => boolean} */
const covers = (box, spot) => spot[0] > box.left && spot[0] < box.right && spot[1] > box.top && spot[1] < box.bottom;

/** @type {(a: Box, b: Box, gap: number) => boolean} */
const overlap = (a, b, gap) => a.left < b.right + gap && b.left < a.right + gap && a.top < b.bottom && b.top < a.bottom;

/** @type {(wish: Wish, room: Box, at: Spot, reach: number, cost: number) => {box: Box, at: Spot, size: number, cost: number}[]} */
function around({ side, radius, sizes }, room, at, reach, cost) {
  const line = sizes[0].height;
  return sizes.flatMap(({ width, height }, size) =>
    Object.entries(side === "c" ? CENTRE : SIDES).map(([name, [dx, dy]]) => {
      const slant = dx && dy ? 0.7 : 1;
      const gap = Math.max(line / 3, slant * radius + 1) + slant * reach * line;
      const left = clamp(at[0] + dx * (width / 2 + gap) - width / 2, room.left, room.right - width);
      const top = clamp(at[1] + dy * (height / 2 + gap) - height / 2, room.top, room.bottom - height);
      const box = { left, top, right: left + width, bottom: top + height };
      return { box, at, size, cost: cost + (name === side ? 0 : COST.otherSide) + size * COST.otherSize };
    }),
  );
}

/** @type {(wish: Wish, room: Box) => [Spot, number, number][]} Each point to try, how far from it, and at what cost. */
function attempts({ at, side, owner, roams }, room) {
  if (side === "c") return [[at, 0, 0]];
  const inView = roams && owner?.isCurve ? owner.spots.filter((spot) => covers(room, spot)) : [];
  const stops = inView.filter((_, k) => k % Math.ceil(inView.length / STOPS) === 0);
  /** @type {[Spot, number, number][]} */
  const listed = REACHES.map((reach) => [at, reach, reach * COST.reach]);
  for (const stop of stops) listed.push([stop, 0, COST.roam * (1 + distance(at, stop) / room.right)]);
  return listed.sort((a, b) => a[2] - b[2]);
}

/** @type {(box: Box, owner: Ink, inks: Ink[]) => boolean} Whether a reader would take it for another curve's name. */
function misleads(box, owner, inks) {
  if (!owner.isCurve) return false;
  const middle = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
  return nearestOther(middle, owner, inks) < distanceToAny(middle, owner.spots) - LEEWAY;
}

/** @type {(spot: Spot, owner: Ink | undefined, inks: Ink[]) => number} The distance to the nearest other curve. */
function nearestOther(spot, owner, inks) {
  return Math.min(...inks.filter((ink) => ink.isCurve && ink !== owner).map((ink) => distanceToAny(spot, ink.spots)));
}

/** @type {(wish: Wish, room: Box, inks: Ink[], taken: Box[]) => Place | null} */
export function place(wish, room, inks, taken) {
  const { owner, radius, sizes } = wish;
  let best = null;
  let lowest = Infinity;
  for (const [stop, reach, start] of attempts(wish, room)) {
    if (start >= lowest) break;
    // Where two curves run together, a name would fit either.
    if (stop !== wish.at && nearestOther(stop, owner, inks) < APART) continue;
    for (const { box, at, size, cost: least } of around(wish, room, stop, reach, start).sort(
      (a, b) => a.cost - b.cost,
    )) {
      if (least >= lowest) break;
      if (taken.some((other) => overlap(box, other, wish.side === "c" ? 0 : APART))) continue;
      let cost = least;
      for (const ink of inks) {
        const weight = ink === owner ? COST.timesForItsOwn * ink.weight : ink.weight;
        for (const spot of ink.spots) if (covers(box, spot)) cost += weight;
      }
      if (cost >= lowest) continue;
      const way = [nearestIn(box, at), at];
      const far = Boolean(owner) && distance(way[0], at) > radius + sizes[0].height;
      const unclear = far
        ? alongPath(way).some((spot) => taken.some((other) => covers(other, spot)))
        : owner && misleads(box, owner, inks);
      cost += (far ? COST.leader : 0) + (unclear ? COST.misleading : 0);
      if (cost < lowest) [best, lowest] = [{ box, at, size, leader: far || Boolean(unclear) }, cost];
    }
  }
  return best;
}
