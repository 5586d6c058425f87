// Takes a click on a download's button to the server, and saves the file that comes back. download.py is the other side.

import { make } from "../player/drawing/html.js";
import { notify } from "../player/notices.js";
import { freshId } from "../player/storage.js";
import { CONTROLS, keyed, drawnUnder, serverState } from "./streamlit.js";

/** @import { Courier } from "./streamlit.js" */

// How long the link to a file stays, and how often a wish looks whether it may go.
const [LINK_MS, LOOK_MS] = [12_000, 50];
const UNKNOWN = "The server no longer knows this button. Reload the page, and click again.";

/** The clicks that have no answer yet, oldest first. They outlast a page.
 * @type {{ offer: string, click: string, label: string, wasUnknown?: boolean }[]} */
const wishes = [];
/** Tells the present page's component of a new wish. */
let wake = () => {};

/** Streamlit must not hear of the click: a later run would drop it.
 * @param {MouseEvent} event */
function hear(event) {
  const button = /** @type {Element} */ (event.target).closest(`${keyed("download-")} button`);
  const box = button?.closest(keyed("download-"));
  const offer = box && drawnUnder(box)?.replace("download-", "");
  if (!button || !offer) return;
  event.stopPropagation();
  if (wishes.some((wish) => wish.offer === offer)) return;
  const label = button.textContent ?? "";
  wishes.push({ offer, click: freshId(), label });
  notify(offer, [`${label}: preparing the file …`]);
  wake();
}
document.body.addEventListener("click", hear, { capture: true });
// Until now page.css has hidden the buttons.
document.body.classList.add("downloads-ready");

/** A browser may refuse a file that comes long after the click, or in a frame, and tells no script. So a link stays.
 * @type {(offer: string, file: Values) => void} */
function save(offer, { name, mime, content }) {
  const bytes = Uint8Array.from(atob(content), (sign) => sign.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([bytes], { type: mime }));
  const link = make("a", { href, download: name }, name);
  // While it is outside the page, its click shuts no popover and waits for no edit.
  link.click();
  const inFrame = parent === window ? "" : " If that fails too, open the app in a tab of its own.";
  notify(offer, [link, ` is ready. If your browser has not saved it, click its name.${inFrame}`], { lasts: LINK_MS });
  setTimeout(() => URL.revokeObjectURL(href), 10 * LINK_MS);
}

/** A message ends the run under way, which may be bringing a change. Only one that waits for a job loses nothing. */
const mayAsk = () => serverState() !== "busy" || document.querySelector(CONTROLS.progress);

/** @type {(host: HTMLElement, courier: Courier, signal: AbortSignal) => Part} */
export function downloads(_, courier, signal) {
  async function serve() {
    wake = () => {};
    while (wishes.length) {
      while (!mayAsk()) await new Promise((resolve) => setTimeout(resolve, LOOK_MS));
      if (signal.aborted) return;
      const [wish] = wishes;
      const answer = await courier.ask({ offer: wish.offer, click: wish.click });
      if (answer.unknown && !wish.wasUnknown) {
        // A new session knows the buttons only after its first run.
        wish.wasUnknown = true;
      } else if (answer.name || answer.error || answer.unknown) {
        wishes.shift();
        if (answer.name) save(wish.offer, answer);
        else notify(wish.offer, [`${wish.label}: there is no file. ${answer.error ?? UNKNOWN}`], { isFault: true });
      }
      // Any other answer is from a run that has cut ours short, so the wish goes out again.
    }
    wake = serve;
  }

  signal.addEventListener("abort", () => {
    if (wake === serve) wake = () => {};
  });
  serve();
  return { update() {} };
}
