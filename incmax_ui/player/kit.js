// scripts.py sends the browser this module with player.html, the meanings of symbols.py and the layouts' names filled in.

export const HTML = "";
/** @type {Record<string, string>} */
export const MEANINGS = {};
/** @type {string[]} */
export const LAYOUTS = [];
