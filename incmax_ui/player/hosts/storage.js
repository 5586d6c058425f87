// Text that this browser keeps. Storage may be refused or full; the text then lasts until a reload.
// The shell's components begin with this file too, so it imports nothing.

/** @typedef {"localStorage" | "sessionStorage"} Store */

// Each component runs its own copy of this script, and all share what could not be stored.
const shared = /** @type {{ incmaxUnstored?: Record<Store, Map<string, string | null>> }} */ (globalThis);
shared.incmaxUnstored ??= { localStorage: new Map(), sessionStorage: new Map() };
const unstored = shared.incmaxUnstored;

/** @type {(key: string, store?: Store) => string | null} */
export function recall(key, store = "localStorage") {
  if (unstored[store].has(key)) return unstored[store].get(key) ?? null;
  try {
    return globalThis[store].getItem(key);
  } catch {
    return null;
  }
}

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

/** The place in the lesson. */
export const bookmark = remembered("incmax-beat");
export const route = remembered("incmax-route");
/** The same beat, for another tab or day. */
export const lastVisit = remembered("incmax-beat", "localStorage");
