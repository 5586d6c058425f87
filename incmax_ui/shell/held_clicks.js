// Links and downloads carry the instance as it was when they were drawn. So a click beside the editor waits for the edit.

import { arrowOf, CONTROLS, isOutdated, keyed } from "./streamlit.js";

// Later than this, a click would come as a surprise.
const PATIENCE_MS = 20_000;

/** An upload is reported as read before the links have heard of it.
 * @param {Element} target */
const isOldLink = (target) => target.closest(keyed("result-links")) && isOutdated(target);

export class HeldClicks {
  /** @type {{ target: Element, event: MouseEvent }[]} */
  clicks = [];

  /** @param {HTMLElement} editor
   * @param {() => boolean} mustWait Sends what has been typed, and tells whether that is still on its way.
   * @param {AbortSignal} signal */
  constructor(editor, mustWait, signal) {
    /** @type {(type: string, applies: (target: Element) => unknown, hold: (event: Event) => void) => void} */
    function listen(type, applies, hold) {
      /** @param {Event} event */
      function hear(event) {
        const { target, isTrusted } = event;
        if (!isTrusted || !(target instanceof Element) || editor.contains(target) || !applies(target)) return;
        if (!mustWait() && !isOldLink(target)) return;
        event.stopPropagation();
        hold(event);
      }
      addEventListener(type, hear, { capture: true, signal });
    }
    listen("click", Boolean, (event) => this.hold(/** @type {MouseEvent} */ (event)));
    // A drag or a pick from a list would bring back the address from before the edit.
    const pressable = (/** @type {Element} */ target) => target.closest(`${CONTROLS.slider}, ${CONTROLS.list}`);
    for (const type of ["pointerdown", "mousedown", "touchstart"]) listen(type, pressable, () => {});
    signal.addEventListener("abort", () => document.body.classList.remove("draft-waiting"));
  }

  /** @param {MouseEvent} event */
  hold(event) {
    event.preventDefault();
    const clicked = /** @type {Element} */ (event.target);
    const target = clicked.closest(CONTROLS.list) ?? clicked.closest("a, button") ?? clicked;
    this.clicks = [...this.clicks.filter((click) => click.target !== target), { target, event }];
    document.body.classList.add("draft-waiting");
  }

  /** Repeats the clicks. If one cannot be repeated, this gives the name of the remark that says why.
   * @param {boolean} faulty Whether the table has a fault. */
  release(faulty) {
    if (this.clicks.some(({ target }) => isOldLink(target))) return "";
    document.body.classList.remove("draft-waiting");
    let remark = "";
    for (const { target, event } of this.clicks.splice(0)) {
      const { ctrlKey, metaKey, shiftKey, timeStamp } = event;
      const button = target.matches(CONTROLS.list) ? arrowOf(target) : target;
      const isGone = !button?.isConnected && target.matches(`a, button, ${CONTROLS.list}`);
      const isLost = isGone || target.closest(CONTROLS.slider) || performance.now() - timeStamp > PATIENCE_MS;
      const click = new MouseEvent("click", { bubbles: true, cancelable: true, ctrlKey, metaKey, shiftKey });
      if (faulty && target.closest(keyed("result-"))) remark = "faulty";
      else if (isLost) remark = "again";
      else button?.dispatchEvent(click);
    }
    return remark;
  }
}
