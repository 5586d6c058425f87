import assert from "node:assert/strict";
import { passages } from "../../incmax_ui/player/state/passages.js";
import { prepare } from "../../incmax_ui/player/state/script.js";
import { fillText } from "../../incmax_ui/player/state/values.js";

const layers = prepare(JSON.parse(Deno.readTextFileSync(Deno.args[0])).layers);
const read = passages(layers, "full");
const texts = Object.fromEntries(
  read.flatMap(({ paragraphs }) => paragraphs.map(({ beat, html, vars }) => [beat.id, fillText(html, vars)])),
);

Deno.test("a figure that gains layers appears once, and one that loses a layer starts anew", () => {
  const runs = read.map(({ paragraphs }) => paragraphs.map(({ beat }) => beat.id).join(" "));
  assert.deepEqual(runs, ["one two", "other", "shared asks"]);
  assert.deepEqual(
    read[0].figure.marks.map(({ text }) => text),
    ["a", "b"],
  );
});

Deno.test("a beat shares the next one's figure only if the route has that", () => {
  const runs = passages(layers, "one,shared").map(({ paragraphs }) => paragraphs.map(({ beat }) => beat.id).join(" "));
  assert.deepEqual(runs, ["one", "shared"]);
});

Deno.test("a shared figure keeps each board as it was left", () => {
  assert.equal(read[2].figure.regions.chain, '<p class="im-heading">First</p>1<p class="im-heading">Second</p>2');
});

Deno.test("a question is printed with its options and its right answer", () => {
  const name = 'Yes, <span class="term" data-term="c">c<sub>i</sub></span>';
  assert.equal(texts.asks, `Look. Which? (No&ensp;|&ensp;${name}) <span class="answer">${name}. ✓ It is 7.</span>`);
});
