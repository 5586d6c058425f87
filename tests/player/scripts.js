// The scripts that test_player_scripts.py has built, and short ways to move through them.

import { beatAt, NOWHERE, next } from "../../incmax_ui/player/state/position.js";
import { fromQuery } from "../../incmax_ui/player/state/query.js";
import { findBeat, prepare } from "../../incmax_ui/player/state/script.js";

const sent = JSON.parse(Deno.readTextFileSync(Deno.args[0]));
export const [lesson, proof, otherBeta] = [sent.lesson, sent.proof, sent.otherBeta].map(prepare);
export const [trips, tripsOnAPage] = [sent.trips, sent.tripsOnAPage].map(prepare);
export const { routesInPython } = sent;

export const opened = (script, query) => fromQuery(script, (name) => new URLSearchParams(query).get(name));
export const idAt = (script, at) => beatAt(script, at)?.id;

export const atBeat = (script, id) => next(script, NOWHERE, { type: "beat", stop: findBeat(script, id) });

export function after(script, at, ...actions) {
  return actions.reduce(
    (here, action) => next(script, here, typeof action === "string" ? { type: action } : action),
    at,
  );
}
