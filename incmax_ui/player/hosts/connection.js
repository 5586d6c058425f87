// Stepping needs no server. So when the connection drops, the page goes on with a quiet note, and catches up later.

const WAITING = "No connection. This page still steps; other pages, changes and downloads have to wait.";
const PAGE_WAITING = "No connection. That page opens once it is back, unless you go on here.";

export class Connection {
  rerun = () => {};
  /** @type {"offline" | "back" | "running"} */
  state = "running";
  /** The page that the server was last asked for. */
  page = location.pathname;
  /** A link that was followed without a connection.
   * @type {string | null} */
  wanted = null;
  note = Object.assign(document.createElement("div"), { className: "im-offline", role: "status", popover: "manual" });

  constructor() {
    this.app = document.querySelector("[data-test-connection-state]");
    if (!this.app) return;
    const changes = new MutationObserver(() => this.update());
    changes.observe(this.app, { attributeFilter: ["data-test-connection-state", "data-test-script-state"] });
    // Dialogs arrive at the end of the body.
    changes.observe(document.body, { childList: true });
    addEventListener("incmax-open", (event) => {
      if (this.state !== "offline") return;
      event.preventDefault();
      this.wait(/** @type {CustomEvent} */ (event).detail);
    });
    addEventListener("incmax-moved", () => this.wanted && this.wait(null));
    // Only the latest popover shows above a player that presents.
    addEventListener("fullscreenchange", () =>
      setTimeout(() => this.state === "offline" && this.wait(this.wanted), 100),
    );
  }

  update() {
    const script = this.app?.getAttribute("data-test-script-state");
    if (this.app?.getAttribute("data-test-connection-state") !== "CONNECTED") {
      if (this.state !== "offline") this.wait(null);
      closeStreamlitsDialog();
    } else if (this.state === "offline") this.catchUp();
    else if (script === "running") [this.state, this.page] = ["running", location.pathname];
    else if (script === "notRunning" && this.state === "running") this.note.remove();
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
    if (wanted) history.pushState({}, "", wanted);
    if (wanted || this.page !== location.pathname) dispatchEvent(new PopStateEvent("popstate"));
    else this.rerun();
  }
}

/** It would make the rest of the page inert. Once closed, it stays so until the next break. */
function closeStreamlitsDialog() {
  for (const dialog of document.querySelectorAll("[data-testid=stDialog]")) {
    if (dialog.textContent?.includes("Connection error")) dialog.querySelector("button")?.click();
  }
}
