// The three views are one place. These are the links between them, and what each remembers.

export const VIEWS = { phases: "Phases", curve: "Curve", proof: "Proof" };

/** @typedef {{ beat: string, touring: boolean }} Left The last beat of a view's tour, and whether the user left the view there. */

/** Another view at the same step; or, from a beat or the result, as it was left.
 * @type {(view: string, frame: Pick<Frame, "position" | "deck">, left?: Left) => string} */
export function hrefTo(view, { position, deck }, left) {
  const query = new URLSearchParams();
  if (position.options.includes("all")) query.set("show", "all");
  // Only the schedule of Phases goes on past n.
  if (!position.touring && !position.opening)
    query.set("C", String(Math.min(position.step + 1, deck.whatif?.n ?? Infinity)));
  if (left?.touring && !query.size) query.set("beat", left.beat);
  return `${view}?${query}`;
}
