// The entry in the editor, with one history for all that changes it. An entry without an id is not the visitor's own.

import { freshId } from "../player/storage.js";
import { ownEntry, shelve, unshelve } from "./shelf.js";

/** @typedef {{ before: Entry, after: Entry, adds?: boolean, removes?: boolean }} Step */

const MOST_STEPS = 100;

/** @type {(one: unknown, other: unknown) => boolean} */
export const same = (one, other) => JSON.stringify(one) === JSON.stringify(other);

/** A tab removes only the version that it knows, and never what another tab has made of it since.
 * @type {(id: string | null, sheet: Sheet | undefined) => void} */
function removeIfStill(id, sheet) {
  if (same(ownEntry(id)?.sheet, sheet)) unshelve(id);
}

export class Work {
  /** There is none before the first `open`. */
  entry = /** @type {Entry} */ (/** @type {unknown} */ (null));
  /** The entry as after the last step. */
  settled = this.entry;
  /** @type {Step[]} */
  done = [];
  /** @type {Step[]} */
  undone = [];
  /** @type {Map<string | null, string | null>} An entry that was renamed, and the id that it began with. */
  origins = new Map();

  get origin() {
    return this.origins.get(this.entry.id) ?? this.entry.id;
  }

  /** Without a step in the history.
   * @param {Entry} entry */
  open(entry) {
    this.entry = structuredClone(entry);
    this.stored = structuredClone(entry.sheet); // as this tab last read or wrote it
    this.settled = structuredClone(entry);
    this.save();
  }

  save() {
    const { entry } = this;
    if (!entry.id) return;
    // Another tab has changed this one since. Both versions stay.
    const shelved = ownEntry(entry.id);
    if (shelved && !same(shelved.sheet, this.stored)) this.rename();
    this.safe = shelve(entry);
    this.stored = structuredClone(entry.sheet);
  }

  rename() {
    const arrived = this.done.at(-1)?.after;
    const versions = [this.entry, this.settled, ...(arrived?.id && arrived.id === this.entry.id ? [arrived] : [])];
    const id = freshId();
    this.origins.set(id, this.origin);
    for (const version of versions) Object.assign(version, { id, replaceable: false });
  }

  /** The table has changed the sheet in place. Anybody else's instance becomes a copy.
   * @param {(title: string) => string} copyOf */
  changed(copyOf) {
    const { entry } = this;
    if (!entry.id) {
      const { title } = entry.sheet;
      if (title && title === this.settled.sheet.title) entry.sheet.title = copyOf(title);
      entry.link = {};
      this.rename();
    } else if (entry.replaceable) {
      removeIfStill(entry.id, this.stored);
      this.rename();
    }
    entry.behind = true;
    this.save();
  }

  /** The server has the sheet as it is now.
   * @param {Entry["link"]} link */
  caughtUp(link) {
    if (!this.entry.behind && same(link, this.entry.link)) return;
    Object.assign(this.entry, { link, behind: false });
    this.save();
  }

  get unsettled() {
    return !same(this.entry.sheet, this.settled.sheet);
  }

  // What was typed since the last step is one step.
  settle() {
    if (this.unsettled) this.record({ before: this.settled, after: structuredClone(this.entry) });
    this.settled = structuredClone(this.entry);
  }

  /** @param {Step} step */
  record(step) {
    this.done = [...this.done, step].slice(-MOST_STEPS);
    this.undone = [];
  }

  /** An upload, a template or the dice.
   * @param {Entry} entry */
  start(entry) {
    if (this.entry) {
      this.settle();
      this.record({ before: this.settled, after: entry, adds: true });
    }
    unshelve(entry.id);
    this.open(entry);
  }

  /** @param {Entry} next */
  discard(next) {
    this.settle();
    this.record({ before: this.settled, after: next, removes: true });
    removeIfStill(this.entry.id, this.stored);
    this.open(next);
  }

  undo() {
    this.settle();
    const step = this.done.pop();
    if (!step) return;
    this.undone.push(step);
    this.go(step.after, step.before, step.adds);
  }

  redo() {
    this.settle();
    const step = this.undone.pop();
    if (!step) return;
    this.done.push(step);
    this.go(step.before, step.after, step.removes);
  }

  /** @type {(from: Entry, to: Entry, fromLeaves?: boolean) => void} */
  go(from, to, fromLeaves) {
    if (fromLeaves || from.id === to.id) removeIfStill(from.id, from.sheet);
    this.open({ ...to, link: to.id && to.id === this.entry.id ? this.entry.link : to.link, behind: true });
  }
}
