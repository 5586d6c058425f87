// Other ways than Next: the routes, the place where the student stopped, and the side trips.

import { placeToResume } from "../bookmark.js";
import { make } from "../drawing/html.js";
import { DEFAULT_ROUTE, minutesOf, routeOf, tripOf, tripsOnOffer } from "../state/routes.js";

/** @import { View } from "../drawing/view.js" */

const ROUTE_NAMES = { [DEFAULT_ROUTE]: "The lesson", short: "Short route", all: "With side trips" };

/** @param {Beat} beat */
export const nameOf = ({ title, id }) => title || id;

/** @type {(script: Script, trip: string) => string} */
export const tripLabel = (script, trip) => `Side trip: ${trip} · ${minutesOf(script, tripOf(script, trip), 1)} min`;

/** A button for each route that has beats, and differs from the default.
 * @type {(script: Script) => HTMLElement[]} */
function routeButtons(script) {
  const usual = String(routeOf(script, DEFAULT_ROUTE));
  return Object.entries(ROUTE_NAMES).flatMap(([route, name]) => {
    const beats = routeOf(script, route);
    if (!beats.length || (route !== DEFAULT_ROUTE && String(beats) === usual)) return [];
    const length = make("small", { textContent: `about ${minutesOf(script, beats, 5)} min` });
    const button = make("button", {}, `${name} `, length);
    button.dataset.route = route;
    return [button];
  });
}

export class Offers {
  /** The side trips on show. Their buttons stay while an answer changes, and so keep the focus. */
  trips = "";

  /** @param {View["find"]} find */
  constructor(find) {
    this.find = find;
    this.routes = [find(".im-offers .im-routes"), find(".im-contents .im-routes")];
  }

  /** @param {Frame} frame */
  show({ script, position }) {
    this.showTrips(script, tripsOnOffer(script, position));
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
    for (const box of this.routes) {
      if (!box.children.length) box.append(...routeButtons(script));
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

  /** @param {Script} script
   * @param {string[]} trips */
  showTrips(script, trips) {
    if (this.trips === String(trips)) return;
    this.trips = String(trips);
    const buttons = trips.map((trip) => {
      const button = make("button", { textContent: tripLabel(script, trip) });
      button.dataset.to = String(tripOf(script, trip)[0]);
      return button;
    });
    const box = this.find(".im-trips");
    if (box.contains(document.activeElement)) this.find("[data-act=next]").focus({ preventScroll: true });
    box.replaceChildren(...buttons);
  }
}
