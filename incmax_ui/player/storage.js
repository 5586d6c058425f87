// Text that this browser keeps. Storage may be refused or full; the text then lasts until a reload.

/** @typedef {"localStorage" | "sessionStorage"} Store */

/** @type {Record<Store, Map<string, string | null>>} */
const unstored = { localStorage: new Map(), sessionStorage: new Map() };

/** @type {(key: string, store?: Store) => string | null} */
export function recall(key, store = "localStorage") {
  if (unstored[store].has(key)) return unstored[store].get(key) ?? null;
  try {
    return globalThis[store].getItem(key);
  } catch {
    return null;
  }
}

/** @type {(key: string, store?: Store) => Values[string]} Null if there is none, or if it is damaged. */
export function recallJson(key, store) {
  try {
    return JSON.parse(recall(key, store) ?? "null");
  } catch {
    return null;
  }
}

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
  read: () => recall(key, store),
  write: (text) => keep(key, text, store),
});
