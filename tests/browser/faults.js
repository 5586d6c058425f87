// Walks every line of every step of the page's player, and lists what a viewer would call broken.
// `more` may list further faults of a chart.
(more) => {
  const faults = new Map();
  const overlap = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;

  // Firefox's getBoundingClientRect counts a label's halo, and Chromium's does not. This box leaves it out in all.
  function lettersOf(label) {
    const { x, y, width, height } = label.getBBox();
    const { p1, p2, p3, p4 } = DOMQuad.fromRect({ x, y, width, height });
    const toScreen = label.getScreenCTM();
    return new DOMQuad(...[p1, p2, p3, p4].map((corner) => corner.matrixTransform(toScreen))).getBounds();
  }

  function inspect(root) {
    const fault = (what) => faults.set(what, `${what} at ${root.dataset.beat ?? `step ${root.dataset.c ?? root.dataset.step}, line ${root.dataset.line}`}`);
    const chartText = [...root.querySelectorAll("[data-chart]")].map((chart) => chart.getAttribute("aria-label"));
    const leftover = (root.textContent + chartText).match(/undefined|NaN|None|[«»\\]|_\{|\*\*/);
    if (leftover) fault(`leftover ${leftover[0]}`);
    if (root.querySelector("merror")) fault("broken formula");
    if (root.querySelector("[data-chart] > svg")?.innerHTML.includes("NaN")) fault("mark with no place");
    for (const box of root.querySelectorAll("[data-fit], .im-say")) {
      const mayScroll = getComputedStyle(box).overflowX === "auto" && box.querySelector("math");
      if (box.scrollHeight > box.clientHeight + 1 || (box.scrollWidth > box.clientWidth + 1 && !mayScroll)) fault("clipped text");
      if (parseFloat(box.style.fontSize) < 80) fault("tiny text");
    }
    for (const chart of root.querySelectorAll("[data-chart]:not([hidden])")) {
      const frame = chart.getBoundingClientRect();
      const labels = [...chart.querySelectorAll("text")].filter((text) => text.textContent);
      const boxes = labels.map(lettersOf);
      if (!chart.querySelector(".im-curve-line polyline, .im-marks :is(polyline, rect, circle)")) fault("empty chart");
      more?.(chart).forEach(fault);
      boxes.forEach((box, k) => {
        if (box.left < frame.left - 2 || box.right > frame.right + 2) fault(`"${labels[k].textContent}" is cut off`);
        const other = boxes.findIndex((b, j) => j > k && overlap(box, b));
        if (other >= 0) fault(`"${labels[k].textContent}" collides with "${labels[other].textContent}"`);
      });
    }
  }

  document.querySelectorAll("[data-testid=figure]").forEach(inspect);
  const player = document.querySelector("[data-testid=player]");
  const position = () => JSON.stringify(player.dataset);
  const press = (key) => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  if (player) {
    // With a clock that races, every slide is over at once.
    let skipped = 0;
    performance.now = () => Performance.prototype.now.call(performance) + (skipped += 1000);
    const { requestAnimationFrame } = window;
    window.requestAnimationFrame = (draw) => void draw();
    const walk = () => {
      for (let before = null; before !== position(); press("PageDown")) {
        before = position();
        inspect(player);
      }
    };
    const everything = player.querySelector("[data-needs=all]:not([hidden]) input");
    if (player.matches("[data-beat], .opening")) walk();
    if (everything && !everything.checked) everything.click();
    if (!player.dataset.beat) {
      press("Home");
      walk();
    }
    if (everything) everything.click();
    delete performance.now;
    window.requestAnimationFrame = requestAnimationFrame;
  }
  if (document.querySelector("[data-testid=stException], .katex-error")) faults.set("page", "an exception or a broken formula");
  for (const node of [document.documentElement, document.querySelector("[data-testid=stMain]")]) {
    if (node && node.scrollWidth > node.clientWidth) faults.set("width", "the page scrolls sideways");
  }
  return [...faults.values()].slice(0, 8);
};
