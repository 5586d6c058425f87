// Reads one request a line, and answers with the text of every frame of its deck, from the player's own functions.

import { createInterface } from "node:readline";
import { frameAt, marksInView } from "../../incmax_ui/player/state/frame.js";
import { NOWHERE, next } from "../../incmax_ui/player/state/position.js";
import { prepare } from "../../incmax_ui/player/state/script.js";
import { fillText } from "../../incmax_ui/player/state/values.js";

function* positions(script, withSteps) {
  const [deck] = script.decks;
  for (const [stop, { beat }] of script.stops.entries()) {
    const at = next(script, NOWHERE, { type: "beat", stop });
    if (!(beat.live && withSteps)) yield [beat.id, at];
    else
      for (const step of deck.steps.keys()) yield [beat.id, next(script, at, { type: "step", step, line: beat.line })];
  }
  for (const [step, { scene }] of withSteps ? deck.steps.entries() : []) {
    if (scene.ask)
      yield [`step ${step + 1}, line -1`, next(script, { ...NOWHERE, options: ["ask"] }, { type: "step", step })];
    for (const line of scene.lines.keys())
      yield [`step ${step + 1}, line ${line}`, next(script, NOWHERE, { type: "step", step, line })];
  }
}

function text(where, frame, sentence) {
  const known = new Proxy(frame.vars, {
    get(vars, name) {
      if (name in vars) return vars[name];
      throw new Error(`${name}, at ${where}`);
    },
  });
  const marks = marksInView(frame);
  for (const { points } of marks) {
    const names = (typeof points === "string" ? known[points] : points)
      .flat()
      .filter((part) => typeof part === "string");
    for (const name of names) if (name !== "lo" && name !== "hi") fillText(`«${name}»`, known);
  }
  const beside = Object.values(frame.regions).map((html) => fillText(html, known));
  return [
    where,
    fillText(sentence, known),
    beside,
    marks.map((mark) => fillText(mark.text, known)).join(" | "),
    frame.vars,
  ];
}

function* texts(script, withSteps) {
  for (const [where, at] of positions(script, withSteps)) {
    const frame = frameAt(script, at);
    yield text(where, frame, frame.say);
    if (frame.reply) yield text(`${where}: prompt`, frame, frame.reply);
    for (const [value, { label }] of frame.question?.answers.entries() ?? []) {
      const answered = frameAt(script, next(script, at, { type: "input", name: "answer", value }));
      yield text(`${where}: ${label}`, answered, answered.reply);
    }
  }
}

for await (const line of createInterface({ input: process.stdin })) {
  const { steps, ...deck } = JSON.parse(line);
  try {
    console.log(JSON.stringify({ frames: [...texts(prepare(deck), steps)] }));
  } catch (error) {
    console.log(JSON.stringify({ error: error.stack }));
  }
}
