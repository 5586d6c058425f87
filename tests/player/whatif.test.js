import assert from "node:assert/strict";
import { NOWHERE } from "../../incmax_ui/player/state/position.js";
import { fromQuery, toQuery } from "../../incmax_ui/player/state/query.js";
import { hrefTo } from "../../incmax_ui/player/whatif/places.js";
import { notchFor, placed, rounded, wishIn, withBeta, withHandle } from "../../incmax_ui/player/whatif/wish.js";
import { after, proof } from "./scripts.js";

const wish = (query) => wishIn(new URLSearchParams(query));
const opened = (query) => fromQuery(proof, (name) => new URLSearchParams(query).get(name)).position;

Deno.test("a view opens on its result, which Next leaves for the tour and an arrow for a step", () => {
  const at = opened("show=all");
  assert.deepEqual([at.opening, at.step + 1], [true, proof.decks[0].result.step]);
  assert.deepEqual(toQuery(proof, at), { C: null, line: null, show: "all", beat: null, answer: null, order: null });
  assert.equal(toQuery(proof, after(proof, at, "next")).beat, proof.stops[0].beat.id);
  assert.equal(toQuery(proof, after(proof, at, "previousStep")).C, String(at.step));
  for (const query of ["C=3", "line=1", `beat=${proof.stops[0].beat.id}`]) assert.equal(opened(query).opening, false);
});

Deno.test("a link to another view carries C and Show everything, or else leads to the beat where that was left", () => {
  const from = (position, left) =>
    hrefTo("curve", { position: { ...NOWHERE, ...position }, deck: { whatif: { n: 34 } } }, left);
  const left = { beat: "gap", touring: true };
  assert.equal(from({ step: 13, options: ["all", "ask"] }, left), "curve?show=all&C=14");
  assert.equal(from({ step: 58 }), "curve?C=34");
  assert.equal(from({ opening: true }, left), "curve?beat=gap");
  assert.equal(from({ touring: true }, { ...left, touring: false }), "curve?");
});

Deno.test("a result's C goes along, unless the other view's result has the same one, or none", () => {
  const from = (name, view, proof) =>
    hrefTo(view, { position: { ...NOWHERE, opening: true }, deck: { name, whatif: { opens: { curve: 3, proof } } } });
  assert.deepEqual([from("curve", "proof", 8), from("proof", "curve", 8)], ["proof?C=3", "curve?C=8"]);
  assert.deepEqual(
    [from("curve", "proof", 3), from("curve", "phases", 8), from("phases", "proof", 8)],
    ["proof?", "phases?", "proof?"],
  );
});

Deno.test("a handle's last move replaces its earlier one, and pins an instance that follows β", () => {
  const to = { number: 2, size: 5, worth: "7" };
  assert.equal(withHandle(wish("whatif=2-3-4_5-1-1"), {}, to).whatif, "2-5-7_5-1-1");
  assert.deepEqual(withHandle(wish(""), { built: "1/3" }, to), wish("beta=1/3&built=1/3&whatif=2-5-7"));
  assert.deepEqual(
    ["1/2", "1"].map((beta) => withBeta(wish("beta=1/3"), { usual: "1/2" }, beta).beta),
    [null, "1"],
  );
});

Deno.test("handles stand where they are wished, before Python has answered", () => {
  const handles = [1, 2, 3].map((number) => ({ number, size: 1, worth: "1/3", y: 1 / 3 }));
  const spots = placed(handles, wish("whatif=1-4-1e-7_2-0-0_3-6-1/3")).map(({ size, y }) => [size, y]);
  assert.deepEqual(spots, [
    [4, 1e-7],
    [6, 1 / 3],
  ]);
  assert.deepEqual([rounded(0.29, notchFor(0.5)), rounded(1234, notchFor(40)), rounded(-3, 1)], ["0.3", "1230", "0"]);
});
