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
  progress: "[data-testid=stProgress]",
};

/** Selects what Python has drawn under this key. A key that ends in a hyphen stands for all that begin so.
 * @param {string} key */
export const keyed = (key) => (key.endsWith("-") ? `[class*="st-key-${key}"]` : `.st-key-${key}`);

/** @param {Element} element */
export const drawnUnder = (element) => element.className.match(/st-key-(\S+)/)?.[1];

const app = /** @type {HTMLElement} */ (document.querySelector("[data-test-connection-state]"));
const changes = new EventTarget();

export function serverState() {
  if (app.dataset.testConnectionState !== "CONNECTED") return "away";
  return app.dataset.testScriptState === "notRunning" ? "idle" : "busy";
}

/** Whether the run under way has yet to draw this anew.
 * @param {Element} element */
export const isOutdated = (element) => serverState() === "busy" && Boolean(element.closest("[data-stale=true]"));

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

/** JSON begins with a brace. Anything else is deflated.
 * @param {Uint8Array<ArrayBuffer>} bytes */
function textOf(bytes) {
  if (bytes[0] === "{".charCodeAt(0)) return new TextDecoder().decode(bytes);
  return new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream("deflate"))).text();
}

/** One of our components on the page. Streamlit calls again for new data, and for another theme. */
class Mounted {
  life = new AbortController();
  courier = new Courier();
  text = "";
  data = {};
  /** @type {Part | undefined} */
  part;

  /** @param {(courier: Courier, signal: AbortSignal) => Part} make */
  constructor(make) {
    this.make = make;
  }

  /** @param {string} text */
  show(text) {
    if (text !== this.text) [this.text, this.data] = [text, JSON.parse(text)];
    this.courier.hear(this.data);
    this.part ??= this.make(this.courier, this.life.signal);
    this.part.update(this.data);
  }
}

/** Brings the components to life. They get their data in the order in which Python has sent it.
 * @param {Record<string, (host: HTMLElement, courier: Courier, signal: AbortSignal) => Part>} parts By their names. */
export function connect(parts) {
  /** @type {WeakMap<HTMLElement, Mounted>} */
  const living = new WeakMap();
  let earlier = Promise.resolve();
  window.incmax = ({ name, data, parentElement: host, setStateValue }) => {
    if (!host.isConnected) return;
    const mounted = living.get(host) ?? new Mounted(parts[name.replace("incmax_", "")].bind(null, host));
    living.set(host, mounted);
    mounted.courier.post = setStateValue;
    earlier = Promise.all([textOf(data), earlier])
      .then(([text]) => void (host.isConnected && mounted.show(text)))
      .catch(reportError);
    return () => {
      // Streamlit also cleans up after a call that a later one has overtaken.
      if (host.isConnected) return;
      mounted.courier.forget();
      mounted.life.abort();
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

/** What opens this list, or the one that has taken its place.
 * @param {Element} list */
export function arrowOf(list) {
  const label = (/** @type {Element} */ one) => one.querySelector("label")?.textContent;
  const lists = [...document.querySelectorAll(CONTROLS.list)].filter((one) => !one.closest("[data-retained]"));
  const present = lists.includes(list) ? list : lists.find((one) => label(one) === label(list));
  return present?.querySelector("button[aria-haspopup]");
}

export function shutSidebar() {
  const open = "[data-testid=stSidebar][data-collapsed=false]";
  /** @type {HTMLElement | null} */ (
    document.querySelector(`${open} [data-testid=stSidebarCollapseButton] button`)
  )?.click();
}
