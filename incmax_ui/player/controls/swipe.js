// A finger that sweeps sideways turns the beat, unless it holds something that moves sideways itself.

// Pixels.
const SHORTEST = 60;
const HELD = 'input, dialog, [data-drag="x"], [data-handle]';

/** @param {EventTarget} node */
const scrolls = (node) =>
  node instanceof HTMLElement && node.scrollWidth > node.clientWidth + 1 && getComputedStyle(node).overflowX === "auto";

/** @type {(root: HTMLElement, act: (action: string) => void) => void} */
export function listenToSwipes(root, act) {
  /** @type {Touch | null} */
  let start = null;

  /** @param {TouchEvent} event */
  function begin(event) {
    const zoomedIn = (visualViewport?.scale ?? 1) > 1.05;
    const taken = zoomedIn || /** @type {Element} */ (event.target).closest(HELD) || event.composedPath().some(scrolls);
    start = event.touches.length === 1 && !taken ? event.touches[0] : null;
  }

  root.addEventListener("touchstart", begin, { passive: true, capture: true });
  root.addEventListener(
    "touchend",
    ({ changedTouches: [end] }) => {
      if (!start || root.dataset.testid !== "player") return;
      const [across, down] = [end.clientX - start.clientX, end.clientY - start.clientY];
      if (Math.abs(across) > Math.max(SHORTEST, 2 * Math.abs(down))) act(across < 0 ? "next" : "back");
    },
    { capture: true },
  );
}
