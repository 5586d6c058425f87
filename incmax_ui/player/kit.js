// scripts.py sends the browser this module with its constants filled in, from player.html and from Python.

export const HTML = "";
/** @type {Record<string, string>} */
export const MEANINGS = {};
/** @type {string[]} */
export const LAYOUTS = [];
/** @type {Record<string, string>} */
export const STATEMENTS = {};
