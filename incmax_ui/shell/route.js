// The links between the pages, and the word that a page has arrived. route.py is the other side.

import { address } from "../player/address.js";
import { backToLesson, onTheRoute } from "../player/bookmark.js";
import { isPlainClick } from "../player/controls/clicks.js";
import { LOW } from "../player/controls/screen.js";
import { remembered } from "../player/storage.js";
import { VIEWS } from "../player/whatif/places.js";
import { connection } from "./connection.js";
import { backToPaper } from "./paper.js";
import { CONTROLS, keyed, onServerState, serverState, shutSidebar, themeOf } from "./streamlit.js";

/** @param {MouseEvent} event */
function follow(event) {
  const link = /** @type {Element} */ (event.target).closest(`${keyed("route")} a, ${CONTROLS.link}`);
  const href = link?.getAttribute("href");
  if (!href || !isPlainClick(event)) return;
  event.preventDefault();
  event.stopPropagation();
  if (link?.closest(keyed("back"))) connection.open(backToPaper(href));
  // Streamlit writes a link to the start page without a path.
  else if (href.startsWith("?")) connection.open(onTheRoute(new URLSearchParams(href)));
  else connection.open((href === "./" && backToLesson()) || href);
}
document.body.addEventListener("click", follow, { capture: true });

// Streamlit shuts its sidebar on an upright phone, but leaves it a third of one that lies on its side.
const low = matchMedia(LOW);
const makeRoom = () => low.matches && innerWidth < 1000 && shutSidebar();
low.addEventListener("change", makeRoom);
let hasSidebar = false;
const lastView = remembered("incmax-view");

/** The nodes stay, so a rerun loses neither a click nor the focus.
 * @type {(host: HTMLElement) => Part} */
export function listOfPages(host) {
  if (!hasSidebar) makeRoom();
  hasSidebar = true;
  return {
    update({ places }) {
      const { url } = address;
      for (const [k, link] of host.querySelectorAll("a").entries()) {
        /** @type {{ paths: string[], query: string }} */
        const { paths, query } = places[k];
        const here = paths.find((path) => new URL(path, url).pathname === url.pathname);
        if (here && here in VIEWS) lastView.write(here);
        // The three views open on the one that was left.
        const path = paths.find((one) => one === lastView.read()) ?? paths[0];
        link.setAttribute("href", query ? `${path}?${query}` : path);
        // A side page lies within the paper's place, but is not its page.
        link.setAttribute("aria-current", here === path ? "page" : String(Boolean(here)));
      }
    },
  };
}

/** What the page's last component has said, until that counts.
 * @type {Shown | null} */
let latest = null;

/** A run sends its decks first. So what still waits when a deck is replaced is an earlier run's word, and untrue by now. */
export function forgetShown() {
  latest = null;
}

/** A page's last component tells which address it shows. That counts once the run has cleared away the last page's rest.
 * @type {(host: HTMLElement, courier: unknown, signal: AbortSignal) => Part} */
export function shown(host, _, signal) {
  let heard = {};
  function confirm() {
    if (!latest || serverState() !== "idle") return;
    address.confirm(latest);
    latest = null;
  }
  onServerState(confirm, signal);
  return {
    update(data) {
      document.body.style.setProperty("--app-scheme", themeOf(host));
      if (data !== heard) latest = /** @type {Shown} */ (data);
      heard = data;
      confirm();
    },
  };
}
