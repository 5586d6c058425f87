// scripts.py sends the browser this module with player.html and the meanings of symbols.py filled in.

export const HTML = "";
/** @type {Record<string, string>} */
export const MEANINGS = {};
