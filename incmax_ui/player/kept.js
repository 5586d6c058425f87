// What the browser's storage may hold under each key. An answer of Practice needs no line here: any text is one.

import { LAYOUTS } from "./kit.js";

/** @typedef {(value: Values[string]) => boolean} Check */

/** @type {Check} */
const isText = (value) => typeof value === "string";
/** @type {Check} */
const isRecord = (value) => value?.constructor === Object;
/** @type {Check} */
const isTexts = (value) => Array.isArray(value) && value.every(isText);
/** @type {Check} */
const isNamedTexts = (value) => isRecord(value) && Object.values(value).every(isText);
/** @type {(value: unknown, type: string) => boolean} */
const isAbsentOr = (value, type) => [type, "undefined"].includes(typeof (value ?? undefined));

/** @type {(text: string) => Values[string]} Undefined if the text is not JSON. */
export function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** @type {Check} */
const isSheet = (sheet) =>
  isRecord(sheet) &&
  LAYOUTS.includes(sheet.layout) &&
  isTexts(sheet.columns) &&
  Array.isArray(sheet.rows) &&
  sheet.rows.every(isTexts) &&
  isNamedTexts(sheet.settings) &&
  isText(sheet.title);

/** @type {(entry: Values, key: string) => boolean} */
const isOwn = (entry, key) =>
  isText(entry.id) &&
  key === `incmax-own-${entry.id}` &&
  isSheet(entry.sheet) &&
  isNamedTexts(entry.link) &&
  isAbsentOr(entry.behind, "boolean") &&
  isAbsentOr(entry.seen, "number");

/** @type {Check} Earlier versions kept the table itself in the tab. */
const isEditorsTab = (tab) =>
  isAbsentOr(tab.id, "string") &&
  isText(tab.instance) &&
  Array.isArray(parsed(tab.instance)) &&
  (!tab.sheet || isSheet(tab.sheet));

/** @type {Check} */
const isPlaceInTour = (place) => isText(place.beat) && isAbsentOr(place.touring, "boolean");

/** @type {Check} */
const isHistory = (history) =>
  history.version === 1 &&
  isTexts(history.tried) &&
  isText(history.right) &&
  [history.opened, history.partial].every((flag) => typeof flag === "boolean");

/** @type {(check: (record: Values, key: string) => boolean) => (text: string, key: string) => boolean} */
const record = (check) => (text, key) => {
  const value = parsed(text);
  return isRecord(value) && check(value, key);
};

/** @param {string} text Of beats or problems, which are never JSON. */
const isNames = (text) => /^[\w ,.-]*$/.test(text) && parsed(text) === undefined;

/** @type {{ keys: RegExp, holds: string, fits: (text: string, key: string) => boolean }[]} */
export const SHAPES = [
  { keys: /^incmax-own-/, holds: "an instance of your own", fits: record(isOwn) },
  { keys: /^incmax draft$/, holds: "what you last edited in this tab", fits: record(isEditorsTab) },
  { keys: /^incmax-(beat|route)$/, holds: "your place in the lesson", fits: isNames },
  { keys: /^incmax-(phases|curve|proof)-/, holds: "your place in a tour", fits: record(isPlaceInTour) },
  { keys: /^incmax-practice-/, holds: "the ticks of a practice sheet", fits: isNames },
  { keys: /^incmax-history-/, holds: "your attempts at a problem", fits: record(isHistory) },
];
