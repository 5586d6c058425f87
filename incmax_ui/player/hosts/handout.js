// The exported handout. Its text comes first, and the figures follow while the reader begins.

import { Handout } from "../drawing/handout.js";
import { prepare } from "../state/script.js";
import { readDecks } from "./file.js";

const lesson = await readDecks();
const handout = new Handout(prepare(lesson), lesson.route);
// A site may forbid the font.
await document.fonts.load('1em "IncMax Math"').catch(() => {});
const drawing = handout.draw();
addEventListener("beforeprint", () => Array.from(drawing));
while (!drawing.next().done) await new Promise((resolve) => setTimeout(resolve));
