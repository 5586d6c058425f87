// The labels of a chart that sit nearer to a curve of another colour than to their own, with no line to point the way.
(chart) => {
  function cornersOf(node) {
    const ends = ["x1", "y1", "x2", "y2"].map((name) => node.getAttribute(name)).join(" ");
    const written = node.getAttribute("d") ?? node.getAttribute("points") ?? ends;
    const numbers = (written.match(/-?[\d.]+(e-?\d+)?/g) ?? []).map(Number);
    const points = numbers.flatMap((x, k) => (k % 2 ? [] : [new DOMPoint(x, numbers[k + 1])]));
    return points.map((point) => point.matrixTransform(node.getScreenCTM()));
  }

  function distanceTo(point, { corners }) {
    const gaps = corners.slice(1).map((b, k) => {
      const a = corners[k];
      const along =
        ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / (Math.hypot(b.x - a.x, b.y - a.y) ** 2 || 1);
      const t = Math.max(0, Math.min(1, along));
      return Math.hypot(a.x + t * (b.x - a.x) - point.x, a.y + t * (b.y - a.y) - point.y);
    });
    return Math.min(...gaps);
  }

  const drawn = [
    ...chart.querySelectorAll(".im-curve-line polyline, .im-marks > g:not(.im-labels) > :is(line, polyline)"),
  ];
  const lines = drawn.map((node) => ({ colour: getComputedStyle(node).stroke, corners: cornersOf(node) }));
  const curves = lines.filter(({ corners }) => corners.some(({ x }) => Math.abs(x - corners[0].x) > 1));
  const astray = [...chart.querySelectorAll(".im-labels [data-names=curve]")].filter((label) => {
    const { x, y, width, height } = label.getBoundingClientRect();
    const middle = { x: x + width / 2, y: y + height / 2 };
    const nearest = (some) => Math.min(...some.map((curve) => distanceTo(middle, curve)));
    const own = curves.filter(({ colour }) => colour === getComputedStyle(label).fill);
    return nearest(curves) < nearest(own) - 6;
  });
  return astray.map((label) => `"${label.textContent}" is beside the wrong curve`);
};
