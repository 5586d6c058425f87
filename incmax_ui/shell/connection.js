// Stepping needs no server. So when the connection drops, the page goes on with a quiet note, and catches up later.

import { address } from "../player/address.js";
import { make } from "../player/drawing/html.js";
import { onServerState, serverState } from "./streamlit.js";

const WAITING = "No connection. This page still steps; other pages, changes and downloads have to wait.";
const PAGE_WAITING = "No connection. That page opens once it is back, unless you go on here.";

class Connection {
  rerun = () => {};
  /** @type {"offline" | "back" | "running"} */
  state = "running";
  /** A link that was followed without a connection.
   * @type {string | null} */
  wanted = null;
  note = make("div", { className: "im-offline", role: "status", popover: "manual" });

  constructor() {
    onServerState(() => this.update());
    // Only the latest popover shows above a player that presents.
    addEventListener("fullscreenchange", () =>
      setTimeout(() => this.state === "offline" && this.wait(this.wanted), 100),
    );
  }

  /** @param {string} href */
  open(href) {
    if (this.state === "offline") this.wait(href);
    else address.go(href);
  }

  giveUpLink() {
    if (this.wanted) this.wait(null);
  }

  update() {
    if (serverState() === "away") this.wait(this.wanted);
    else if (this.state === "offline") this.catchUp();
    else if (serverState() === "busy") this.state = "running";
    else if (this.state === "running") this.note.remove();
  }

  /** @param {string | null} wanted */
  wait(wanted) {
    [this.state, this.wanted] = ["offline", wanted];
    this.note.textContent = wanted ? PAGE_WAITING : WAITING;
    document.body.append(this.note);
    this.note.showPopover?.();
  }

  /** The session may be gone, with its callbacks and downloads. A run of the page makes them anew. */
  catchUp() {
    const { wanted } = this;
    [this.state, this.wanted] = ["back", null];
    this.note.textContent = "Connected again. Catching up …";
    if (wanted) address.go(wanted);
    else if (address.arriving) address.refresh();
    else this.rerun();
  }
}

export const connection = new Connection();
