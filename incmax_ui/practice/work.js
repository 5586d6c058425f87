// What a student has done on a sheet: the ticks, the unfinished answers and the attempts. Only this browser knows.

import { keep, recall, recallJson } from "../player/storage.js";

/** @param {number} seed */
export const ticksOf = (seed) => (recall(`incmax-practice-${seed}`) ?? "").split(" ");

/** @type {(seed: number, kinds: string[]) => boolean} */
export const setTicks = (seed, kinds) => keep(`incmax-practice-${seed}`, kinds.join(" "));

/** @type {WorkLog} */
const UNTOUCHED = { version: 1, tried: [], right: "", opened: false, partial: false };

/** An answer in parts has bars between them, even if they are all empty.
 * @param {string} answer */
const unlessBlank = (answer) => (/[^|\s]/.test(answer) ? answer : "");

/** On one problem. It reads anew each time, because another tab may have the same sheet. */
export class Work {
  /** @param {number} seed
   * @param {string} kind */
  constructor(seed, kind) {
    this.seed = seed;
    this.kind = kind;
    this.draftKey = `incmax-answer-${seed}-${kind}`;
    this.historyKey = `incmax-history-${seed}-${kind}`;
  }

  get solved() {
    return ticksOf(this.seed).includes(this.kind);
  }

  get draft() {
    return unlessBlank(recall(this.draftKey) ?? "");
  }

  set draft(answer) {
    // First the history, or the new draft would look older than it, and an old one would leave no trace.
    if (this.draft || unlessBlank(answer)) this.note();
    keep(this.draftKey, unlessBlank(answer));
  }

  /** The answer that earned the tick, if it was kept. */
  get right() {
    return this.solved ? this.history.right : "";
  }

  /** Earlier releases kept only ticks and drafts. What led to those is unknown, so the history is `partial`.
   * @returns {WorkLog} */
  get history() {
    const kept = recallJson(this.historyKey);
    if (kept) return { ...kept, partial: kept.partial || (this.solved && !kept.right) };
    const isDamaged = recall(this.historyKey) !== null;
    return { ...UNTOUCHED, partial: this.solved || isDamaged || Boolean(this.draft) };
  }

  /** @param {Partial<WorkLog>} news */
  note(news = {}) {
    keep(this.historyKey, JSON.stringify({ ...this.history, ...news }));
  }

  /** Python repeats all attempts of its session. The same answer counts once, so that does no harm.
   * @param {[answer: string, correct: boolean][]} attempts */
  noteAttempts(attempts) {
    const { tried, right } = this.history;
    this.note({
      tried: [...new Set([...tried, ...attempts.map(([answer]) => answer)])],
      right: attempts.findLast(([, correct]) => correct)?.[0] ?? right,
    });
  }
}
