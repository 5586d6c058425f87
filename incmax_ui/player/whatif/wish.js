// A wish is the part of the address that a hand moves. views/curve/handles.py says what `whatif` means.

/** @type {(keyof Wish)[]} */
const WISHED = ["beta", "whatif", "built"];

/** @param {URLSearchParams} query Of a parameter that is there twice, Streamlit reads the last. */
export const wishIn = (query) =>
  /** @type {Wish} */ (Object.fromEntries(WISHED.map((name) => [name, query.getAll(name).at(-1) || null])));

/** @type {(one: Wish, other: Wish | null) => boolean} */
export const same = (one, other) => WISHED.every((name) => one[name] === other?.[name]);

/** @param {Wish} wish Each moved handle's number, with its size and worth. */
const movesOf = ({ whatif }) => new Map(whatif?.split("_").map((move) => [Number(move.split("-")[0]), move]));

/** The size 0 removes a handle.
 * @type {(wish: Wish, deck: WhatIf, to: Pick<Handle, "number" | "size" | "worth">) => Wish} */
export function withHandle(wish, { built }, { number, size, worth }) {
  const whatif = [...movesOf(wish).set(number, `${number}-${size}-${worth}`).values()].join("_");
  return built && !wish.built ? { beta: built, built, whatif } : { ...wish, whatif };
}

/** Back on its usual value, β follows the instance again.
 * @type {(wish: Wish, deck: WhatIf, beta: string) => Wish} */
export const withBeta = (wish, { usual }, beta) => ({ ...wish, beta: beta === usual ? null : beta });

/** The handles where the wish has them, which Python may not have heard of yet.
 * @type {(handles: Handle[], wish: Wish) => Handle[]} */
export function placed(handles, wish) {
  const moves = movesOf(wish);
  return handles.flatMap((handle) => {
    const [, size, worth] = moves.get(handle.number)?.match(/^\d+-(\d+)-(.*)/) ?? [];
    if (size === "0") return [];
    const known = Number.isNaN(Number(worth)) || Number(worth) === handle.y;
    return [{ ...handle, size: Number(size ?? handle.size), ...(!known && { worth, told: worth, y: Number(worth) }) }];
  });
}

/** The power of ten at or below this span.
 * @param {number} span */
export const notchFor = (span) => 10 ** Math.floor(Math.log10(span));

/** @type {(value: number, notch: number) => string} */
export const rounded = (value, notch) =>
  String(Number((Math.max(0, Math.round(value / notch)) * notch).toPrecision(12)));
