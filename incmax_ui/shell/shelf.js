// The visitor's own instances, which this browser keeps. Only the editor writes them. shelf.py is the other side.

import { address } from "../player/address.js";
import { keep, keptKeys, recallJson } from "../player/storage.js";

/** @import { Courier } from "./streamlit.js" */

const OWN = "incmax-own-";

/** @type {(id: string | null) => Entry | null} */
export const ownEntry = (id) => recallJson(OWN + id);

export function ownEntries() {
  const keys = keptKeys().filter((key) => key.startsWith(OWN));
  /** @type {Entry[]} */
  const entries = keys.sort().map((key) => recallJson(key));
  return entries.filter(Boolean);
}

/** Tells whether the entry will outlive a reload.
 * @param {Entry} entry */
export const shelve = (entry) => keep(OWN + entry.id, JSON.stringify({ ...entry, seen: Date.now() }));

/** @param {string | null} id */
export const unshelve = (id) => keep(OWN + id, "");

export function shelfReport() {
  const own = ownEntries().map(({ id, sheet, link, behind }) => [id, sheet.title, link.data ?? null, behind]);
  return { own, at: Date.now() };
}

/** Tells the server of them, if it knows other ones: on arriving, and on return from another tab.
 * @type {(host: HTMLElement, courier: Courier, signal: AbortSignal) => Part} */
export function shelf(_, courier, signal) {
  let known = "";
  function report() {
    // An edit takes a report along, and must not be overtaken by another.
    if (document.body.dataset.draft) return;
    if (JSON.stringify(shelfReport().own) !== known) courier.ask(shelfReport());
  }
  addEventListener("focus", report, { signal });
  return {
    update(data) {
      const arriving = !known;
      known = JSON.stringify(data.known);
      if (arriving) report();
      // Only the editor can show an instance that the server does not have.
      if (data.to_editor) address.go("editor");
    },
  };
}
