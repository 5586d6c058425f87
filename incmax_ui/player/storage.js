// Text that this browser keeps. Storage may be refused or full; the text then lasts until a reload.
// A text that does not have its key's shape (kept.js) is damaged. It is skipped and told of, but never lost.

import { parsed, SHAPES } from "./kept.js";
import { notify } from "./notices.js";

/** @typedef {"localStorage" | "sessionStorage"} Store */

/** @type {Record<Store, Map<string, string | null>>} */
const unstored = { localStorage: new Map(), sessionStorage: new Map() };

/** The damage that this page has met, by key: what the entry held, and how to note that the user has been told.
 * @type {Map<string, { holds: string, settle: () => void }>} */
const told = new Map();

/** @type {(key: string, store: Store) => string | null} */
function read(key, store) {
  if (unstored[store].has(key)) return unstored[store].get(key) ?? null;
  try {
    return globalThis[store].getItem(key);
  } catch {
    return null;
  }
}

/** Where the copy of a damaged text is, or belongs.
 * @type {(key: string, text: string, store: Store) => string} */
function placeOfCopy(key, text, store) {
  const place = `damaged ${key}`;
  return [null, text].includes(read(place, store)) ? place : placeOfCopy(place, text, store);
}

/** @type {(key: string, text: string, store: Store) => boolean} */
const copyAside = (key, text, store) => write(placeOfCopy(key, text, store), text, store);

/** The key's text, if that is damaged. The user hears of it on every visit, until it has its copy.
 * @type {(key: string, store: Store) => string | null} */
function damaged(key, store) {
  const [text, shape] = [read(key, store), SHAPES.find(({ keys }) => keys.test(key))];
  if (!text || !shape || shape.fits(text, key)) return null;
  if (told.has(key) || read(placeOfCopy(key, text, store), store)) return text;
  told.set(key, { holds: shape.holds, settle: () => copyAside(key, text, store) });
  const what = [...new Set([...told.values()].map(({ holds }) => holds))].join("; ");
  const onClose = () => {
    for (const { settle } of told.values()) settle();
  };
  const sentence = `Something that this browser has kept is damaged, and was skipped: ${what}. Nothing is deleted.`;
  notify("damage", [sentence], { isFault: true, onClose });
  return text;
}

/** Even if it is damaged, for a reader that picks out the names which it knows.
 * @type {(key: string, store?: Store) => string | null} */
export const recall = (key, store = "localStorage") => damaged(key, store) ?? read(key, store);

/** @type {(key: string, store: Store) => string | null} */
const recallSound = (key, store) => (damaged(key, store) ? null : read(key, store));

/** @type {(key: string, store?: Store) => Values[string]} Null if there is none, or if it is damaged. */
export const recallJson = (key, store = "localStorage") => parsed(recallSound(key, store) ?? "") ?? null;

export const freshId = () => `${Date.now()}-${Math.random().toString(36).slice(2)}`;

export function keptKeys() {
  try {
    return [...new Set([...Object.keys(localStorage), ...unstored.localStorage.keys()])];
  } catch {
    return [...unstored.localStorage.keys()];
  }
}

/** An empty text is removed. Tells whether the text is stored.
 * @type {(key: string, text: string, store?: Store) => boolean} */
export function keep(key, text, store = "localStorage") {
  const old = damaged(key, store);
  if (old && (!text || text === old)) return true;
  if (!old || copyAside(key, old, store)) return write(key, text, store);
  // There is no room for a copy, so the damaged text keeps its place.
  unstored[store].set(key, text);
  return false;
}

/** @type {(key: string, text: string, store: Store) => boolean} */
function write(key, text, store) {
  try {
    if (text) globalThis[store].setItem(key, text);
    else globalThis[store].removeItem(key);
    unstored[store].delete(key);
  } catch {
    unstored[store].set(key, text || null);
  }
  return !unstored[store].has(key);
}

/** @type {(key: string, store?: Store) => { read(): string | null, write(text: string): boolean }} */
export const remembered = (key, store = "sessionStorage") => ({
  read: () => recallSound(key, store),
  write: (text) => keep(key, text, store),
});
