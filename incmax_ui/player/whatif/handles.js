// The corners of OPT, to drag with mouse, finger or keys. They lie over the stage, which each draft may replace.

import { clamp } from "../state/values.js";
import { notchFor, placed, rounded, withHandle } from "./wish.js";

/** @import { Mover } from "./mover.js" */
/** @import { Player } from "../player.js" */

const HTML = `<div class="im-handles">
  <div class="im-held" hidden><span></span><button data-move="remove" tabindex="-1">Remove</button></div>
</div>`;
/** @type {Record<string, Pair>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] };
// A worth is rounded to what so many pixels can tell apart, and a press is no drag until it has gone as far.
const PIXELS = 6;

export class Handles {
  /** @type {Map<number, HTMLButtonElement>} */
  buttons = new Map();
  /** The number of the handle that was touched last.
   * @type {number | null} */
  chosen = null;

  /** @param {Player} player
   * @param {Mover} mover */
  constructor(player, mover) {
    const { root, find } = player.view;
    // The first stops of Tab, since the bar's buttons have keys of their own.
    root.insertAdjacentHTML("afterbegin", HTML);
    this.player = player;
    this.mover = mover;
    this.layer = find(".im-handles");
    this.tag = find(".im-held");
    for (const type of ["pointerdown", "focusin"]) {
      root.addEventListener(
        type,
        ({ target }) => this.layer.contains(/** @type {Node} */ (target)) || this.choose(null),
      );
    }
    root.addEventListener("click", ({ target }) => {
      const { move } = /** @type {HTMLElement} */ (target).dataset;
      const { newcomer } = mover.shown;
      if (move === "remove") {
        this.remove();
        root.focus({ preventScroll: true });
      }
      if (move !== "add") return;
      if (!newcomer) return player.flash("This instance has no room for more elements.");
      this.awaited = newcomer.number;
      mover.jump(withHandle(mover.wanted, mover.shown, newcomer));
    });
  }

  get all() {
    return placed(this.mover.shown.handles ?? [], this.mover.wanted);
  }

  get held() {
    return this.all.find(({ number }) => number === this.chosen);
  }

  /** @returns {Values} */
  get chart() {
    return this.player.view.stage.charts.get("main");
  }

  /** @param {number | null} number */
  choose(number) {
    this.chosen = number;
    this.show();
  }

  /** @type {(size: number, worth: string) => void} */
  put(size, worth) {
    const { mover, held } = this;
    if (!held) return;
    const to = { number: held.number, size: clamp(size, 1, held.room), worth };
    if (to.size !== held.size || worth !== held.worth) mover.move(withHandle(mover.wanted, mover.shown, to));
  }

  remove() {
    const { mover, held } = this;
    if (!held || !mover.shown.removable || this.all.length < 2) return;
    mover.jump(withHandle(mover.wanted, mover.shown, { number: held.number, size: 0, worth: "0" }));
  }

  /** @param {number} down A height on the chart, in pixels. */
  notchAt(down) {
    const { value } = this.chart.axis("y");
    return notchFor(value(down - PIXELS) - value(down));
  }

  /** @type {(button: HTMLElement, down: PointerEvent) => void} */
  drag(button, down) {
    const start = this.held;
    if (down.button || !start) return;
    button.setPointerCapture(down.pointerId);
    this.mover.letGo();
    this.mover.grab(true);
    const [left, top] = this.spot(start);
    let steady = true;
    button.onpointermove = ({ clientX, clientY }) => {
      const [dx, dy] = [clientX - down.clientX, clientY - down.clientY];
      steady &&= Math.hypot(dx, dy) < PIXELS / 2;
      if (steady || !this.mover.grip.down) return;
      const [x, y] = [this.chart.axis("x"), this.chart.axis("y")];
      const height = Math.min(top + dy, y.lo);
      // A level move keeps the exact worth.
      const worth = Math.abs(dy) < PIXELS / 2 ? start.worth : rounded(y.value(height), this.notchAt(height));
      this.put(Math.round(x.value(left + dx)), worth);
    };
    button.onlostpointercapture = () => {
      button.onpointermove = null;
    };
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const { held } = this;
    // The focus passes to the next handle, which a key that is held down must not take too.
    if (["Delete", "Backspace"].includes(event.key)) return event.repeat || this.remove();
    if (!held || !(event.key in ARROWS)) return;
    event.preventDefault();
    const [across, up] = ARROWS[event.key].map((sign) => sign * (event.shiftKey ? 10 : 1));
    const notch = this.notchAt(this.spot(held)[1]);
    this.put(held.size + across, up ? rounded(held.y + up * notch, notch) : held.worth);
  }

  /** Where a handle is on the chart. One that is dragged off it waits at the edge.
   * @param {Handle} handle */
  spot({ size, y: worth }) {
    const [x, y] = [this.chart.axis("x"), this.chart.axis("y")];
    return [clamp(x.pixel(size), x.lo, this.chart.layout.width), clamp(y.pixel(worth), 0, y.lo)];
  }

  /** @param {number} number */
  add(number) {
    const button = document.createElement("button");
    button.onfocus = () => this.choose(number);
    button.onkeydown = (event) => this.press(event);
    button.onpointerdown = (down) => {
      button.focus({ preventScroll: true });
      this.choose(number);
      this.drag(button, down);
    };
    this.buttons.set(number, this.layer.insertBefore(button, this.tag));
    return button;
  }

  /** The focus of a handle that has gone passes to the next one, or else to the last.
   * @param {number} gone */
  passFocus(gone) {
    const left = [...this.buttons];
    const [, heir] = left.find(([number]) => number > gone) ?? left.at(-1) ?? [];
    (heir ?? this.player.view.root).focus({ preventScroll: true });
  }

  show() {
    const { frame, view } = this.player;
    const { chart } = this;
    // A question about the chart needs all of it to click on.
    const all = chart?.layout && !frame.question && !frame.hidden.includes("chart") ? this.all : [];
    const gone = [...this.buttons].filter(([number]) => !all.some((handle) => handle.number === number));
    const focused = gone.find(([, button]) => button === document.activeElement);
    for (const [number, button] of gone) if (this.buttons.delete(number)) button.remove();
    if (focused) this.passFocus(focused[0]);
    const held = all.find(({ number }) => number === this.chosen);
    this.tag.hidden = !held;
    if (!all.length) return;
    const [box, around] = [chart.box.getBoundingClientRect(), view.root.getBoundingClientRect()];
    this.layer.style.translate = `${box.left - around.left}px ${box.top - around.top + view.root.scrollTop}px`;
    for (const handle of all) {
      const button = this.buttons.get(handle.number) ?? this.add(handle.number);
      // Another instance has other names under the same numbers.
      if (button.dataset.handle !== handle.name) button.textContent = handle.name.length <= 2 ? handle.name : "";
      button.dataset.handle = handle.name;
      const [left, top] = this.spot(handle);
      const told = `${handle.name}: size ${handle.size}, worth ${handle.told}`;
      button.style.translate = `${left}px ${top}px`;
      button.ariaLabel = `${told}. Arrow keys move it, and Delete removes it.`;
      if (handle !== held) continue;
      Object.assign(this.tag.firstElementChild ?? {}, { textContent: told });
      this.tag.lastElementChild?.toggleAttribute("hidden", !this.mover.shown.removable || this.mover.grip.down);
      this.tag.style.translate = `calc(${left}px - ${(100 * left) / box.width}%) ${top}px`;
    }
    const arrived = this.buttons.get(this.awaited ?? 0);
    if (!arrived) return;
    this.awaited = 0;
    arrived.focus({ preventScroll: true });
    arrived.scrollIntoView({ block: "nearest" });
  }
}
