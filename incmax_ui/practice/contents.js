// The list of problems, with its ticks and the way to the results.

import { address } from "../player/address.js";
import { connection } from "../shell/connection.js";
import { saveResults } from "./results.js";
import { setTicks, ticksOf, Work } from "./work.js";

/** @import { Courier } from "../shell/streamlit.js" */

/** On this sheet, or on the first later one that is not done.
 * @type {(seed: number, kinds: string[]) => Query} */
function firstUnsolved(seed, kinds) {
  const view = kinds.find((kind) => !ticksOf(seed).includes(kind));
  return view ? { seed: String(seed), view } : firstUnsolved(seed + 1, kinds);
}

/** @type {(host: HTMLElement, courier: Courier) => Part} */
export function listOfProblems(host, courier) {
  const all = [...host.querySelectorAll("button")];
  const buttons = all.filter((button) => button.dataset.kind);
  const [clear, results, next] = all.slice(buttons.length);
  const kinds = buttons.map((button) => button.dataset.kind ?? "");

  /** @type {(seed: number, ticked: string[]) => void} */
  function tick(seed, ticked) {
    const solved = kinds.filter((kind) => ticked.includes(kind));
    setTicks(seed, [...solved, ...ticksOf(seed).filter((word) => word && !kinds.includes(word))]);
    for (const [k, button] of buttons.entries()) button.toggleAttribute("data-solved", solved.includes(kinds[k]));
    host.querySelector("[data-count]")?.replaceChildren(String(solved.length));
    clear.hidden = solved.length === 0;
    next.hidden = solved.length < kinds.length;
  }

  /** @type {(seed: number, view: string) => void} */
  const open = (seed, view) => connection.open(address.with({ seed: String(seed), view }).href);

  return {
    update({ seed, next_seed, kind, solved, attempts, seeking, problems, words }) {
      const current = buttons[kinds.indexOf(kind)];
      // "Next problem" vanishes once pressed, so the keyboard goes on from the new problem's entry.
      if (buttons.some((button) => button.ariaCurrent && button !== current)) current.focus();
      for (const [k, button] of buttons.entries()) {
        button.ariaCurrent = button === current ? "step" : null;
        button.onclick = () => open(seed, kinds[k]);
      }
      next.onclick = () => open(next_seed, kinds[0]);
      results.onclick = () => saveResults(seed, problems, words);
      for (const [tried, answers] of Object.entries(attempts)) new Work(seed, tried).noteAttempts(answers);
      tick(seed, courier.waiting ? [] : [...ticksOf(seed), ...solved]);
      clear.onclick = () => {
        // A tick may be the only trace of earlier work.
        for (const work of kinds.map((one) => new Work(seed, one))) if (work.solved) work.note();
        tick(seed, []);
        current.focus();
        courier.ask({});
      };
      // With no new entry in the history, or Back would only lead here again.
      if (seeking && address.read("view") === "unsolved") {
        address.go(address.with(firstUnsolved(seed, kinds)).href, { replacing: true });
      }
    },
  };
}
