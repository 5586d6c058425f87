import assert from "node:assert/strict";
import { scaleOf, ticksOf, tickText } from "../../incmax_ui/player/drawing/axes.js";

Deno.test("an axis has round ticks", () => {
  assert.deepEqual(ticksOf({ range: [0, 34.5] }, 9), [0, 5, 10, 15, 20, 25, 30]);
  assert.deepEqual(ticksOf({ range: [0.76, 4.02] }, 4), [1, 2, 3, 4]);
  assert.deepEqual(ticksOf({ range: [0, 0.7] }, 5), [0, 0.2, 0.4, 0.6]);
  assert.deepEqual(ticksOf({ range: [0, 2.5], whole: true }, 9), [0, 1, 2]);
  assert.deepEqual(ticksOf({ range: [0.8, 60], log: true }, 9), [1, 2, 5, 10, 20, 50]);
  assert.deepEqual(ticksOf({ range: [2e-26, 1e25], log: true }, 5), [1e-22, 1e-11, 1, 1e11, 1e22]);
});

Deno.test("a tick is written as the sentences write numbers, or as a power", () => {
  const texts = [0, 0.25, 2000, 25000, 1e9, 2.5e-7].map(tickText);
  assert.deepEqual(texts, ["0", "0.25", "2000", "25\u202f000", "10⁹", "2.5×10⁻⁷"]);
});

Deno.test("a scale leads from values to pixels and back", () => {
  const log = scaleOf({ range: [1, 100], log: true, domain: [0.5, 1] }, [400, 0]);
  assert.deepEqual([1, 10, "hi"].map(log.pixel), [200, 100, 0]);
  assert.equal(log.value(100), 10);
});
