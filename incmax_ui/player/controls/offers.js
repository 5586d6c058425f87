// Other ways than Next: the routes, the place where the student stopped, the side trips, and what a route skips.

import { placeToResume } from "../bookmark.js";
import { make } from "../drawing/html.js";
import { DEFAULT_ROUTE, gapsIn, minutesOf, routeOf, tripOf, tripsOnOffer } from "../state/routes.js";

/** @import { View } from "../drawing/view.js" */

const ROUTE_NAMES = { [DEFAULT_ROUTE]: "The lesson", short: "Short route", all: "With side trips" };

/** @param {Beat} beat */
export const nameOf = ({ title, id }) => title || id;

/** @type {(script: Script, trip: string) => string} */
export const tripLabel = (script, trip) => `Side trip: ${trip} · ${minutesOf(script, tripOf(script, trip))} min`;

/** A button for each route that has beats, and differs from the default.
 * @type {(script: Script, own: string) => HTMLElement[]} */
function routeButtons(script, own) {
  const usual = String(routeOf(script, DEFAULT_ROUTE));
  return Object.entries({ ...ROUTE_NAMES, [own]: "Own route" }).flatMap(([route, name]) => {
    const beats = routeOf(script, route);
    if (!beats.length || (route !== DEFAULT_ROUTE && route !== own && String(beats) === usual)) return [];
    const length = make("small", { textContent: `about ${minutesOf(script, beats)} min` });
    const button = make("button", {}, `${name} `, length);
    button.dataset.route = route;
    return [button];
  });
}

export class Offers {
  /** The detours on show. Their buttons stay while an answer changes, and so keep the focus. */
  detours = "";
  /** The last route without a name. It stays on offer while another is tried. */
  own = "";
  /** @type {Script | null} */
  script = null;

  /** @param {View["find"]} find */
  constructor(find) {
    this.find = find;
    this.routes = [find(".im-offers .im-routes"), find(".im-contents .im-routes")];
  }

  /** @param {Frame} frame */
  show({ script, position }) {
    this.showDetours(script, position);
    if (!script.isLesson) return;
    const isFirst = position.stop === routeOf(script, position.route)[0];
    const place = placeToResume(script, position);
    this.find(".im-offers").hidden = !isFirst && !place;
    this.find(".im-offers .im-routes").hidden = !isFirst;
    this.showRoutes(script, position.route);
    this.showResume(script, place);
  }

  /** @param {Script} script
   * @param {string} route The one in use. */
  showRoutes(script, route) {
    const own = [route, this.own, script.route].find((one) => one && !Object.hasOwn(ROUTE_NAMES, one)) ?? "";
    const isNew = own !== this.own || script !== this.script;
    [this.own, this.script] = [own, script];
    for (const box of this.routes) {
      if (isNew) box.replaceChildren(...routeButtons(script, own));
      for (const button of box.querySelectorAll("button")) button.ariaPressed = String(button.dataset.route === route);
    }
  }

  /** @param {Script} script
   * @param {ReturnType<typeof placeToResume>} place */
  showResume(script, place) {
    const button = this.find(".im-resume");
    button.hidden = !place;
    if (!place) return;
    button.textContent = `Go on where you stopped: ${nameOf(script.stops[place.stop].beat)}`;
    Object.assign(button.dataset, { to: place.stop, route: place.route });
  }

  /** The side trips, and the beats that bring what this one needs, if the route has skipped them.
   * @param {Script} script
   * @param {Position} at */
  showDetours(script, at) {
    const gaps = script.isLesson ? gapsIn(script, routeOf(script, at.route)) : [];
    const detours = [
      ...tripsOnOffer(script, at).map((trip) => ({ label: tripLabel(script, trip), to: tripOf(script, trip)[0] })),
      ...gaps
        .filter(({ stop }) => stop === at.stop)
        .map(({ idea, source }) => ({ label: `Skipped: ${script.ideas?.[idea]}`, to: source, className: "skipped" })),
    ];
    if (this.detours === JSON.stringify(detours)) return;
    this.detours = JSON.stringify(detours);
    const buttons = detours.map(({ label, to, ...look }) => {
      const button = make("button", { textContent: label, ...look });
      button.dataset.to = String(to);
      return button;
    });
    const box = this.find(".im-trips");
    if (box.contains(document.activeElement)) this.find("[data-act=next]").focus({ preventScroll: true });
    box.replaceChildren(...buttons);
  }
}
