// A paste travels with the edits, and the server reads it as it would a file. It answers with the cells to write.

import { freshId } from "../player/storage.js";
import { same } from "./draft_work.js";

/** @import { DraftTable } from "./draft_table.js" */

/** @typedef {object} Paste
 * @property {{ id: string, text: string, row: number, column: number }} message
 * @property {string[][]} [heard] The table's rows after the server's answer, which may be a question.
 * @property {{ patch: Patch, before: string[][] }} [written] */

export class Pastes {
  /** @type {Paste[]} The first is with the server. It stays until a row changes, so that it can be read another way. */
  queue = [];

  get message() {
    return this.queue[0]?.message;
  }

  /** The name of the remark on it, if it needs one. */
  get state() {
    const [paste] = this.queue;
    if (!paste || paste.written) return "";
    return paste.heard ? "unread" : "reading";
  }

  /** @type {(text: string, row: number, column: number) => void} */
  add(text, row, column) {
    this.queue = [...this.queue.filter((paste) => !paste.heard), { message: { id: freshId(), text, row, column } }];
  }

  /** Tells whether there is something new to send.
   * @type {(answer: { id: string, patch: Patch | null } | null, table: DraftTable) => boolean} */
  hear(answer, table) {
    const [paste, next] = this.queue;
    if (!paste || answer?.id !== paste.message.id) return false;
    const { patch } = answer;
    const isNew = patch && !same(patch, paste.written?.patch);
    paste.heard = undefined;
    if (isNew) {
      const before = paste.written?.before ?? table.sheet.rows;
      table.editor.settle();
      paste.written = { patch, before };
      table.sheet.rows = structuredClone(before);
      table.patch(paste.message.row, patch);
    }
    paste.heard = structuredClone(table.sheet.rows);
    if (next) this.queue.shift();
    return Boolean(isNew || next);
  }

  /** @param {Sheet} sheet */
  noteEdit(sheet) {
    const heard = this.queue[0]?.heard;
    if (heard && !same(heard, sheet.rows)) this.queue.shift();
  }

  /** The table is drawn anew. If it is the same, as after a restart, what is not written yet still waits.
   * @type {(sheet: Sheet, before?: Sheet) => void} */
  keepFor(sheet, before) {
    this.queue = this.queue.filter((paste) => !paste.written && same(sheet, before));
  }
}
