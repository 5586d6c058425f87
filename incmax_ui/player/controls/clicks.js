// The player's own buttons, fields and links, and those that a deck brings as data-go, data-option and data-open.

import { routeOf, routeThrough } from "../state/routes.js";

/** @import { Player } from "../player.js" */

/** With one of these keys, a click is meant for the browser.
 * @param {MouseEvent} event */
export const isPlainClick = (event) => !(event.ctrlKey || event.metaKey || event.shiftKey);

/** @param {Player} player */
export function listenToClicks(player) {
  const { root, find, scrubber, bar } = player.view;

  /** With no beat ticked, the route stays as it was.
   * @param {number[]} numbers */
  function reroute(numbers, route = routeThrough(player.script, numbers)) {
    if (numbers.length) player.steer({ type: "route", route });
    if (find(".im-contents").open) bar.contents.tick(player.script, numbers);
  }

  root.addEventListener("click", (event) => {
    const target = /** @type {Element} */ (event.target);
    const button = /** @type {HTMLElement | null} */ (target.closest("[data-act], [data-go], [data-to], [data-route]"));
    const { act, go, line, to, route } = button?.dataset ?? {};
    const link = target.closest("a[data-open]");
    if (!target.closest(".im-menu :is(summary, select, label)")) find(".im-menu").open = false;
    // Not by a form, which a sandboxed frame may forbid.
    if (target.closest("button") && !target.closest("[data-stays]")) target.closest("dialog")?.close();
    if (go !== undefined && !target.closest(".lit [data-term]")) {
      player.steer({ type: "step", step: go ? Number(go) - 1 : undefined, line: line ? Number(line) : undefined });
    }
    if (link && isPlainClick(event)) {
      event.preventDefault();
      player.open(link.getAttribute("href") ?? "", link.matches("[data-keep]"));
    } else if (act) player.act(act);
    else if (to) player.steer({ type: "beat", stop: Number(to), route });
    else if (route) reroute(routeOf(player.script, route), route);
  });

  // The track is not even, so the pointer is read here. The field under it serves the keys.
  const scrub = find(".im-scrub");
  scrub.onpointerdown = scrub.onpointermove = ({ type, button, clientX }) => {
    scrubber.held ||= type === "pointerdown" && !button;
    const step = scrubber.held ? scrubber.stepAt(clientX) : player.position.step;
    if (step !== player.position.step) player.steer({ type: "step", step, dragged: true });
  };
  // Later than the field's own last input event.
  scrub.onpointerup = scrub.onpointercancel = () =>
    setTimeout(() => {
      scrubber.held = false;
      if (root.isConnected) player.render();
    });

  root.addEventListener("input", (event) => {
    const field = /** @type {HTMLInputElement} */ (event.target);
    if (field === scrub && !scrubber.held) player.steer({ type: "step", step: Number(field.value) - 1 });
    else if (field.dataset.option) player.move({ type: "toggle", option: field.dataset.option });
    else if (field.dataset.ticks) reroute(bar.contents.after(field));
  });
}
