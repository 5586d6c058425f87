// Turns what mouse, finger and keys do to the stage into gestures.

// Pixels that a press may move and still be a click.
const STEADY = 8;

/** @param {EventTarget[]} path From a node outward. */
function dataAlong(path) {
  const inside = path.slice(
    0,
    path.findIndex((node) => node instanceof Element && node.matches(".im")),
  );
  return Object.assign({}, ...inside.reverse().map((node) => /** @type {HTMLElement} */ (node).dataset));
}

/** @type {(root: HTMLElement, charts: () => Map<string, Values>, tell: (gesture: Gesture) => void) => void} */
export function listenToGestures(root, charts, tell) {
  root.addEventListener("click", (event) => {
    const data = dataAlong(event.composedPath());
    if (!data.chart) tell({ kind: "click", data });
  });
  root.addEventListener("input", ({ target }) => {
    const field = /** @type {HTMLInputElement} */ (target);
    if (field.closest(".im-choices")) tell({ kind: "click", data: { choice: field.value } });
  });
  root.addEventListener("keydown", (event) => {
    const node = /** @type {Element} */ (event.target);
    if (!node.matches("[role=button]") || !["Enter", " "].includes(event.key)) return;
    event.preventDefault();
    tell({ kind: "click", data: dataAlong(event.composedPath()) });
  });
  root.addEventListener("pointerdown", (down) => {
    const data = dataAlong(down.composedPath());
    const chart = charts().get(data.chart);
    if (chart?.layout && !down.button)
      follow(down, (kind, event) => tell({ kind, data, on: locate(data.chart, chart, event) }));
  });
}

/** A press may leave the chart, so the rest of it is heard on the window.
 * @type {(down: PointerEvent, tell: (kind: Gesture["kind"], event: PointerEvent) => void) => void} */
function follow(down, tell) {
  const held = new AbortController();
  /** @param {PointerEvent} event */
  function hear(event) {
    if (event.pointerId !== down.pointerId) return;
    if (event.type === "pointermove") return tell("move", event);
    held.abort();
    if (event.type === "pointercancel") return tell("cancel", event);
    tell("up", event);
    if (Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) <= STEADY) tell("click", event);
  }
  for (const type of /** @type {const} */ (["pointermove", "pointerup", "pointercancel"])) {
    window.addEventListener(type, hear, { capture: true, signal: held.signal });
  }
  tell("down", down);
}

/** @type {(name: string, chart: Values, event: PointerEvent) => Gesture["on"]} */
function locate(name, chart, { clientX, clientY }) {
  const { left, top } = chart.box.getBoundingClientRect();
  const [across, down] = [clientX - left, clientY - top];
  const [x, y] = [chart.axis("x"), chart.axis("y")];
  return {
    chart: name,
    x: x.value(across),
    y: y.value(down),
    pixelsTo: (point) => Math.hypot(x.pixel(point[0]) - across, y.pixel(point[1]) - down),
  };
}
