// What is played: one deck, or the decks of a lesson, with their steps and beats in a row.

import { nearest } from "./values.js";

/** @param {Values} sent What payload.py packed.
 * @returns {Script} */
export function prepare(sent) {
  /** @type {Deck[]} */
  const decks = (sent.decks ?? [sent]).map((/** @type {Deck} */ deck) => ({
    ...deck,
    steps: deck.scenes.flatMap((scene) => scene.steps.map((vars, k) => ({ scene, vars, stop: scene.stop && !k }))),
  }));
  const chapters = [...new Set(decks.map((deck) => deck.chapter))];
  const stops = decks.flatMap(({ tour, chapter }, deck) =>
    tour.map((beat) => ({ deck, chapter: chapters.indexOf(chapter), beat })),
  );
  const isLesson = Boolean(sent.decks);
  return { ...sent, title: sent.title, decks, chapters, stops, isLesson, playable: isLesson || Boolean(sent.param) };
}

/** The number of the beat with this name, or of the beat that took its place, or −1.
 * @type {(script: Script, id?: string | null) => number} */
export function findBeat({ stops }, id) {
  const current = stops.findIndex(({ beat }) => beat.id === id);
  return current >= 0 ? current : stops.findIndex(({ beat }) => beat.formerly.some((name) => name === id));
}

/** Where a step lies on its chart's axis, if it says so.
 * @type {(step: Deck["steps"][0]) => number | undefined} */
export const placeOf = ({ scene, vars }) => vars.at ?? scene.vars.at;

/** A chart's axis counts the steps, unless they say where they lie.
 * @type {(deck: Deck, x: number) => number} */
export const stepNear = (deck, x) => nearest(deck.steps.map((step, k) => Math.abs((placeOf(step) ?? k + 1) - x)));
