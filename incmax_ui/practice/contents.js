// The list of problems, with its ticks.

import { address } from "../player/address.js";
import { connection } from "../shell/connection.js";
import { setTicks, ticksOf } from "./ticks.js";

/** @import { Courier } from "../shell/streamlit.js" */

/** On this sheet, or on the first later one that is not done.
 * @type {(seed: number, kinds: string[]) => Query} */
function firstUnsolved(seed, kinds) {
  const view = kinds.find((kind) => !ticksOf(seed).includes(kind));
  return view ? { seed: String(seed), view } : firstUnsolved(seed + 1, kinds);
}

/** @type {(host: HTMLElement, courier: Courier) => Part} */
export function listOfProblems(host, courier) {
  const buttons = [...host.querySelectorAll("button")];
  const clear = /** @type {HTMLElement} */ (buttons.pop());
  const kinds = buttons.map((button) => button.dataset.kind ?? "");

  /** @type {(seed: number, ticked: string[]) => void} */
  function tick(seed, ticked) {
    const solved = kinds.filter((kind) => ticked.includes(kind));
    setTicks(seed, [...solved, ...ticksOf(seed).filter((word) => word && !kinds.includes(word))]);
    for (const [k, button] of buttons.entries()) button.toggleAttribute("data-solved", solved.includes(kinds[k]));
    host.querySelector("[data-count]")?.replaceChildren(String(solved.length));
    clear.hidden = solved.length === 0;
  }

  return {
    update({ seed, kind, solved, seeking }) {
      const current = buttons[kinds.indexOf(kind)];
      // "Next problem" vanishes once pressed, so the keyboard goes on from the new problem's entry.
      if (buttons.some((button) => button.ariaCurrent && button !== current)) current.focus();
      for (const [k, button] of buttons.entries()) {
        button.ariaCurrent = button === current ? "step" : null;
        button.onclick = () => connection.open(address.with({ seed: String(seed), view: kinds[k] }).href);
      }
      tick(seed, courier.waiting ? [] : [...ticksOf(seed), ...solved]);
      clear.onclick = () => {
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
