import assert from "node:assert/strict";
import { frameAt } from "../../incmax_ui/player/state/frame.js";
import { carriedOver, isWandering, NOWHERE, next } from "../../incmax_ui/player/state/position.js";
import { fromQuery, toQuery } from "../../incmax_ui/player/state/query.js";
import { after, atBeat, idAt, lesson, opened, otherBeta, proof } from "./scripts.js";

Deno.test("Next goes through every beat, past every question, and stops at the end", () => {
  let at = after(lesson, NOWHERE, "begin");
  for (const { beat } of lesson.stops) {
    assert.equal(idAt(lesson, at), beat.id);
    at = after(lesson, at, "next");
  }
  assert.equal(after(lesson, at, "next"), at);
});

Deno.test("a step leaves the tour unless the beat is live, and Next and Back lead to it again", () => {
  assert.equal(idAt(lesson, after(lesson, atBeat(lesson, "live"), "nextStep")), "live");
  const away = after(lesson, atBeat(lesson, "start"), "nextStep");
  assert.ok(isWandering(lesson, away));
  assert.deepEqual(
    [idAt(lesson, after(lesson, away, "back")), idAt(lesson, after(lesson, away, "next"))],
    ["start", "live"],
  );
});

Deno.test("an old name leads to the beat that took its place, but a current name wins", () => {
  assert.equal(idAt(lesson, opened(lesson, "beat=gone").position), "start");
  assert.equal(opened(lesson, "beat=gone").complaint, "");
  assert.equal(idAt(lesson, opened(lesson, "beat=live").position), "live");
  assert.match(opened(lesson, "beat=never").complaint, /no beat “never”/);
});

Deno.test("a revealed answer stays revealed in the address", () => {
  const asked = opened(proof, "C=10&show=ask").position;
  assert.equal(asked.line, -1);
  const query = toQuery(proof, after(proof, asked, "next"));
  assert.equal(fromQuery(proof, (name) => query[name]).position.line, 0);
});

Deno.test("a step that does not exist opens the nearest, with a complaint", () => {
  for (const [query, step] of [
    ["C=999", 25],
    ["C=-3", 0],
    ["C=2.4", 1],
  ]) {
    assert.equal(opened(proof, query).position.step, step);
    assert.match(opened(proof, query).complaint, /1 to 26/);
  }
});

Deno.test("another β keeps the step, the line and the switches", () => {
  const at = opened(proof, "C=3&line=1&show=all").position;
  assert.deepEqual(carriedOver(proof, at, otherBeta), at);
});

Deno.test("on a random walk no position is changed, and each address leads back to its frame", () => {
  const types = "next back nextStep previousStep nextLine previousLine cycleLine first last jump tour".split(" ");
  const actions = [...types.map((type) => ({ type })), ...["ask", "all"].map((option) => ({ type: "toggle", option }))];
  const seen = (at) => (({ say, vars, options }) => [say, vars, [...options].sort()])(frameAt(proof, at));
  let [at, seed] = [after(proof, NOWHERE, "begin"), 1];
  for (let move = 0; move < 2000; move++) {
    seed = (seed * 48271) % 2147483647;
    const before = structuredClone(at);
    const there = next(proof, at, actions[seed % actions.length]);
    assert.deepEqual(at, before);
    at = there;
    const query = toQuery(proof, at);
    assert.deepEqual(seen(fromQuery(proof, (name) => query[name] ?? null).position), seen(at));
  }
});

Deno.test("the short route skips other beats, and takes up again after a beat that is off it", () => {
  const off = opened(lesson, "route=short&beat=points").position;
  assert.deepEqual(
    ["back", "next", "jump", "last"].map((move) => idAt(lesson, after(lesson, off, move))),
    ["start", "switch", "laid", "laid"],
  );
  assert.equal(idAt(lesson, after(lesson, off, { type: "route", route: "full" }, "next")), "tiles");
});
