// scripts.py sends the browser this module with player.html, the symbols' meanings and the statements filled in.

export const HTML = "";
/** @type {Record<string, string>} */
export const MEANINGS = {};
/** @type {Record<string, string>} */
export const STATEMENTS = {};
