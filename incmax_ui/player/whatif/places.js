// The three views are one place. These are the links between them, and what each remembers.

/** @type {Record<string, string>} */
export const VIEWS = { phases: "Phases", curve: "Curve", proof: "Proof" };

/** @typedef {{ beat: string, touring: boolean }} Left The last beat of a view's tour, and whether the user left the view there. */

/** Another view at the same step; or, from a beat or the result, as it was left. A result leads to the other view's
 * result, unless the two are about different sizes.
 * @type {(view: string, frame: Pick<Frame, "position" | "deck">, left?: Left) => string} */
export function hrefTo(view, { position, deck }, left) {
  const query = new URLSearchParams();
  if (position.options.includes("all")) query.set("show", "all");
  // Only the schedule of Phases goes on past n.
  if (!position.touring && !position.opening)
    query.set("C", String(Math.min(position.step + 1, deck.whatif?.n ?? Infinity)));
  if (left?.touring && !query.size) query.set("beat", left.beat);
  else if (position.opening) {
    const { [deck.name]: here, [view]: there } = deck.whatif?.opens ?? {};
    if (here && there && here !== there) query.set("C", String(here));
  }
  return `${view}?${query}`;
}
