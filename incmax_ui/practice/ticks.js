// Which problems of a sheet are solved. Only this browser knows.

import { keep, recall } from "../player/storage.js";

/** @param {number} seed */
export const ticksOf = (seed) => (recall(`incmax-practice-${seed}`) ?? "").split(" ");

/** @type {(seed: number, kinds: string[]) => boolean} */
export const setTicks = (seed, kinds) => keep(`incmax-practice-${seed}`, kinds.join(" "));
