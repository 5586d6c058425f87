// The links between the pages, and the word that a page has arrived. route.py is the other side.

import { address } from "../player/address.js";
import { backToLesson } from "../player/bookmark.js";
import { isPlainClick } from "../player/controls/clicks.js";
import { LOW } from "../player/controls/screen.js";
import { connection } from "./connection.js";
import { CONTROLS, onServerState, serverState, shutSidebar, themeOf } from "./streamlit.js";

/** @param {MouseEvent} event */
function follow(event) {
  const href = /** @type {Element} */ (event.target)
    .closest(`.st-key-route a, ${CONTROLS.link}`)
    ?.getAttribute("href");
  if (!href || !isPlainClick(event)) return;
  event.preventDefault();
  event.stopPropagation();
  connection.open((href === "./" && backToLesson()) || href);
}
document.body.addEventListener("click", follow, { capture: true });

// Streamlit shuts its sidebar on an upright phone, but leaves it a third of one that lies on its side.
const low = matchMedia(LOW);
const makeRoom = () => low.matches && innerWidth < 1000 && shutSidebar();
low.addEventListener("change", makeRoom);
let hasSidebar = false;

/** The nodes stay, so a rerun loses neither a click nor the focus.
 * @type {(host: HTMLElement) => Part} */
export function listOfPages(host) {
  if (!hasSidebar) makeRoom();
  hasSidebar = true;
  let page = "";
  return {
    update({ hrefs }) {
      const { pathname } = address.url;
      for (const [k, link] of host.querySelectorAll("a").entries()) {
        link.setAttribute("href", hrefs[k]);
        link.setAttribute("aria-current", link.pathname === pathname ? "page" : "false");
      }
      // On arrival, the fold is open if it holds this page. After that it is the user's.
      const holdsPage = Boolean(host.querySelector("details [aria-current=page]"));
      if (page !== pathname) host.querySelector("details")?.toggleAttribute("open", holdsPage);
      page = pathname;
    },
  };
}

/** A page's last component tells which address it shows. That counts once the run has cleared away the last page's rest.
 * @type {(host: HTMLElement, courier: unknown, signal: AbortSignal) => Part} */
export function shown(host, _, signal) {
  /** @type {Shown | null} */
  let latest = null;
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
