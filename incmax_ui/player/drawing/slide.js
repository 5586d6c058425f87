// What changes between two frames slides briefly, and what is new fades in, so that the eye can follow.

const SLIDE_MS = 260;
const PLACES = ["x", "y", "x1", "y1", "x2", "y2", "cx", "cy", "width", "height", "points"];
const stillness = matchMedia("(prefers-reduced-motion: reduce)");

/** @param {Element} node */
export function fadeIn(node) {
  if (!stillness.matches) node.animate({ opacity: 0, offset: 0 }, SLIDE_MS);
}

/** Draws the way from the share 0 to 1, or only its end. Gives the function that stops it where it is.
 * @type {(wanted: boolean, draw: (share: number) => void) => () => void} */
export function slide(wanted, draw) {
  const start = performance.now();
  let request = 0;
  function advance() {
    const time = Math.min((performance.now() - start) / SLIDE_MS, 1);
    draw(1 - (1 - time) ** 3);
    if (time < 1) request = requestAnimationFrame(advance);
  }
  if (wanted && !stillness.matches) request = requestAnimationFrame(advance);
  else draw(1);
  return () => cancelAnimationFrame(request);
}

/** @type {(from: number, to: number, share: number) => number} */
const between = (from, to, share) => to + (1 - share) * (from - to);

/** The scales on their way from one frame's to the next one's.
 * @type {(before: Record<string, Scale>, after: Record<string, Scale>, share: number) => Record<string, Scale>} */
export function blend(before, after, share) {
  if (share === 1) return after;
  const scales = Object.entries(after).map(([name, to]) => {
    const from = before[name] ?? to;
    /** @type {Scale["pixel"]} */
    const pixel = (value) => between(from.pixel(value), to.pixel(value), share);
    return [name, { ...to, pixel, lo: pixel("lo"), hi: pixel("hi") }];
  });
  return Object.fromEntries(scales);
}

/** `before` and `after` have the marks' nodes by their ids. Gives the function that puts the new ones on their way.
 * @type {(before: Map<string, Element>, after: Map<string, Element>) => (share: number) => void} */
export function movesBetween(before, after) {
  /** @type {(node: Element, name: string) => number[]} */
  const read = (node, name) => (node.getAttribute(name) ?? "1").split(/[ ,]/).map(Number);
  const moves = [...after].flatMap(([id, node]) => {
    const old = before.get(id);
    if (!old) return [{ node, name: "opacity", from: [0], to: read(node, "opacity") }];
    const changed = PLACES.filter((name) => old.getAttribute(name) !== node.getAttribute(name));
    return changed.map((name) => ({ node, name, from: read(old, name), to: read(node, name) }));
  });
  return (share) => {
    for (const { node, name, from, to } of moves) {
      // A path with more or fewer corners has no way to slide.
      if (from.length === to.length) node.setAttribute(name, to.map((end, k) => between(from[k], end, share)).join());
    }
  };
}
