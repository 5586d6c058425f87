// The page /paper. Its address names the entry on show, so Back and a reload return to it.

import { address } from "../player/address.js";
import { isPlainClick } from "../player/controls/clicks.js";
import { keepFormulas } from "../player/drawing/region.js";
import { Citations } from "../player/interactions/citations.js";
import { remembered } from "../player/storage.js";
import { connection } from "./connection.js";
import { themeOf } from "./streamlit.js";

const leftAt = remembered("incmax-paper");

/** The paper's address, at the entry from which it was left.
 * @param {string} href */
export function backToPaper(href) {
  const [url, show] = [new URL(href, address.url), leftAt.read()];
  if (show) url.searchParams.set("show", show);
  return url.href;
}

/** @type {(host: HTMLElement, courier: unknown, signal: AbortSignal) => Part} */
export function paper(host, _, signal) {
  const root = /** @type {HTMLElement} */ (host.querySelector(".im-paper"));
  const entries = /** @type {HTMLElement[]} */ ([...root.querySelectorAll("[data-entry]")]);
  const citations = new Citations(root, { canOpen: () => false }, () => {}, signal);
  keepFormulas(root);

  /** @type {string | null} */
  let onShow = null;
  /** @param {string | null} key Without one, the top of the page. */
  function turnTo(key) {
    onShow = key;
    const entry = entries.find((one) => one.dataset.entry === key);
    for (const one of entries) one.classList.toggle("shown", one === entry);
    if (!entry) return root.scrollIntoView();
    entry.tabIndex = -1;
    entry.focus({ preventScroll: true });
    entry.scrollIntoView();
  }

  async function arrive() {
    // The formulas' font moves everything below them.
    await document.fonts.load('1em "IncMax Math"').catch(() => {});
    if (!address.arriving && address.read("show") !== onShow) turnTo(address.read("show"));
  }
  address.addEventListener("arrive", arrive, { signal });
  arrive();

  root.addEventListener("click", (event) => {
    const link = /** @type {Element} */ (event.target).closest("a");
    if (!link || !isPlainClick(event)) return;
    event.preventDefault();
    const { show } = link.dataset;
    if (show) {
      turnTo(show);
      return connection.open(address.with({ show }).href);
    }
    onShow = entries.findLast((entry) => entry.contains(link))?.dataset.entry ?? null;
    leftAt.write(onShow ?? "");
    address.note({ show: onShow });
    connection.open(link.href);
  });

  addEventListener("beforeprint", () => root.setAttribute("data-theme", "light"), { signal });
  addEventListener("afterprint", () => root.setAttribute("data-theme", themeOf(host)), { signal });

  return {
    update({ sources, run }) {
      root.dataset.theme = themeOf(host);
      citations.texts = { ...citations.texts, ...sources };
      for (const door of root.querySelectorAll(".doors a")) /** @type {HTMLAnchorElement} */ (door).search = run;
    },
  };
}
