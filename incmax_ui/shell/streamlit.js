// The only script that talks to Streamlit or reads its page. component.py is the other side.

import { address } from "../player/address.js";
import { freshId } from "../player/storage.js";

// How long the server must have been idle, before a message counts as lost. A slow server looks idle too, and a repeat
// that overtakes its answer carries the old address. So only a break makes us repeat soon.
const LOST_MS = { afterBreak: 1200, otherwise: 20_000 };
// Streamlit's own controls, as far as our scripts must know them.
export const CONTROLS = {
  list: "[data-testid=stSelectbox]",
  slider: "[data-testid=stSlider]",
  link: "[data-testid=stPageLink-NavLink]",
};

const app = /** @type {HTMLElement} */ (document.querySelector("[data-test-connection-state]"));
const changes = new EventTarget();

export function serverState() {
  if (app.dataset.testConnectionState !== "CONNECTED") return "away";
  return app.dataset.testScriptState === "notRunning" ? "idle" : "busy";
}

/** @type {(listener: () => void, signal?: AbortSignal) => void} */
export const onServerState = (listener, signal) => changes.addEventListener("change", listener, { signal });

/** Calls once the server has been idle for so long, and again after each later run.
 * @type {(delay: () => number, then: () => void, signal: AbortSignal) => void} */
export function whenIdle(delay, then, signal) {
  let timer = 0;
  function wait() {
    clearTimeout(timer);
    if (serverState() === "idle") timer = setTimeout(() => signal.aborted || then(), delay());
  }
  onServerState(wait, signal);
  wait();
}

/** Takes a component's messages to the server, through a dropped connection or a restart. */
export class Courier {
  /** @type {{ id: string, life: AbortController, resolve: (answer: Values) => void } | null} */
  waiting = null;
  /** @type {Given["setStateValue"]} */
  post = () => {};

  /** Repeats the message until it is answered. An earlier one is given up, and its promise never settles.
   * @type {(message: Values) => Promise<Values>} */
  ask(message) {
    this.forget();
    const [sent, life] = [{ ...structuredClone(message), id: freshId() }, new AbortController()];
    let broken = false;
    const send = () => {
      broken = serverState() === "away";
      // Streamlit passes on only what has changed.
      if (!broken) this.post("message", { ...sent, posted: Date.now() });
    };
    onServerState(() => {
      broken ||= serverState() === "away";
    }, life.signal);
    send();
    whenIdle(() => LOST_MS[broken ? "afterBreak" : "otherwise"], send, life.signal);
    return new Promise((resolve) => {
      this.waiting = { id: sent.id, life, resolve };
    });
  }

  /** @param {Values} data */
  hear(data) {
    if (!this.waiting || data.received !== this.waiting.id) return;
    this.waiting.resolve(data);
    this.forget();
  }

  forget() {
    this.waiting?.life.abort();
    this.waiting = null;
  }
}

/** One of our components on the page. Streamlit calls again for new data, and for another theme. */
class Mounted {
  life = new AbortController();
  courier = new Courier();
  text = "";
  data = {};

  /** @type {(bytes: Uint8Array<ArrayBuffer>, part: Part) => void} */
  take(bytes, part) {
    // JSON begins with a brace. Anything else is deflated.
    if (bytes[0] === "{".charCodeAt(0)) return this.show(new TextDecoder().decode(bytes), part);
    const inflated = new Response(bytes).body?.pipeThrough(new DecompressionStream("deflate"));
    new Response(inflated).text().then((text) => this.show(text, part));
  }

  /** @type {(text: string, part: Part) => void} */
  show(text, part) {
    if (text !== this.text) [this.text, this.data] = [text, JSON.parse(text)];
    this.courier.hear(this.data);
    part.update(this.data);
  }
}

/** Brings the components to life.
 * @param {Record<string, (host: HTMLElement, courier: Courier, signal: AbortSignal) => Part>} parts By their names. */
export function connect(parts) {
  /** @type {WeakMap<HTMLElement, [Mounted, Part]>} */
  const living = new WeakMap();
  window.incmax = ({ name, data, parentElement: host, setStateValue }) => {
    if (!host.isConnected) return;
    const mounted = living.get(host)?.[0] ?? new Mounted();
    const { courier, life } = mounted;
    const part = living.get(host)?.[1] ?? parts[name.replace("incmax_", "")](host, courier, life.signal);
    living.set(host, [mounted, part]);
    courier.post = setStateValue;
    mounted.take(data, part);
    return () => {
      // Streamlit also cleans up after a call that a later one has overtaken.
      if (host.isConnected) return;
      courier.forget();
      life.abort();
    };
  };
  const observer = new MutationObserver(() => changes.dispatchEvent(new Event("change")));
  observer.observe(app, { attributeFilter: ["data-test-connection-state", "data-test-script-state"] });
  // Dialogs arrive at the end of the body.
  new MutationObserver(closeConnectionError).observe(document.body, { childList: true });
  address.superviseStreamlit();
  // Later than Streamlit's own message, which lacks the place.
  address.addEventListener("write", () => queueMicrotask(tellCloud));
  dispatchEvent(new Event("incmax-ready"));
}

/** It would make the rest of the page inert. Once closed, it stays so until the next break. */
function closeConnectionError() {
  for (const dialog of document.querySelectorAll("[data-testid=stDialog]")) {
    if (dialog.textContent?.includes("Connection error")) dialog.querySelector("button")?.click();
  }
}

/** Community Cloud's page around the frame follows this message of Streamlit's. */
function tellCloud() {
  const { search, origin } = address.url;
  if (address.isInCloud) parent.postMessage({ stCommVersion: 1, type: "SET_QUERY_PARAM", queryParams: search }, origin);
}

/** @param {HTMLElement} host */
export function themeOf(host) {
  const channels = getComputedStyle(host).color.match(/[\d.]+/g) ?? [];
  return channels.slice(0, 3).reduce((sum, channel) => sum + Number(channel), 0) > 384 ? "dark" : "light";
}

export function shutSidebar() {
  const open = "[data-testid=stSidebar][data-collapsed=false]";
  /** @type {HTMLElement | null} */ (
    document.querySelector(`${open} [data-testid=stSidebarCollapseButton] button`)
  )?.click();
}
