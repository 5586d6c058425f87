// The editor: which entry it shows, its buttons, and the way of an edit to the server. draft.py is the other side.

import { address } from "../player/address.js";
import { keyOf } from "../player/controls/letters.js";
import { make } from "../player/drawing/html.js";
import { freshId, keep, recallJson } from "../player/storage.js";
import { Pastes } from "./draft_pastes.js";
import { DraftTable, once } from "./draft_table.js";
import { same, Work } from "./draft_work.js";
import { HeldClicks } from "./held_clicks.js";
import { ownEntries, ownEntry, shelfReport, shelve } from "./shelf.js";
import { onServerState, serverState, whenIdle } from "./streamlit.js";

/** @import { Courier } from "./streamlit.js" */

const TAB = "incmax draft"; // what this tab is editing, for a reload
const DRAWN_MS = 300; // after a run's end, until its components have their data
/** @type {Record<string, "undo" | "redo">} The browser's own history, as in its menu, knows only single fields. */
const MOVES = { z: "undo", "shift z": "redo", y: "redo", historyUndo: "undo", historyRedo: "redo" };

// The history outlives a look at another page.
const work = new Work();

export class Draft {
  /** @type {Values} The server's latest word. */
  data = {};
  /** @type {Entry["link"] | null} The link of an entry that the server is still to open. */
  opens = null;
  /** @type {DraftTable | undefined} */
  table;
  pastes = new Pastes();
  remark = "";
  barShows = "";

  /** @param {HTMLElement} host
   * @param {Courier} courier
   * @param {AbortSignal} signal */
  constructor(host, courier, signal) {
    this.host = host;
    this.courier = courier;
    this.signal = signal;
    this.bar = host.appendChild(make("div", { className: "draft-bar" }));
    this.held = new HeldClicks(host, () => this.send(), signal);
    addEventListener("keydown", (event) => this.shortcut(event), { capture: true, signal });
    host.addEventListener("beforeinput", (event) => this.shortcut(event), { capture: true });
    addEventListener("pagehide", () => recallJson(TAB, "sessionStorage") && this.noteTab(), { signal });
    address.addEventListener("arrive", () => this.noteTab(), { signal });
    onServerState(() => this.markResult(), signal);
    // A run that leaves the table as it is may bring no update.
    whenIdle(() => DRAWN_MS, this.goOn.bind(this), signal);
    signal.addEventListener("abort", () => {
      delete document.body.dataset.draft;
      this.table?.close();
    });
  }

  /** Only a new version may touch what is typed.
   * @param {Values} data */
  update(data) {
    const isNew = data.version !== this.data.version;
    this.data = data;
    if (isNew) this.open();
    if (this.table && this.pastes.hear(data.paste, this.table)) this.send();
    if (this.answered) work.caughtUp(data.error ? work.entry.link : data.link);
    this.table?.blame(this.answered && data.error ? data.places : null);
    this.drawBar();
    // Let Streamlit finish drawing the answer first.
    setTimeout(() => this.goOn());
  }

  get answered() {
    const hasPaste = this.pastes.message?.id === this.data.paste?.id;
    return !this.courier.waiting && !this.opens && hasPaste && same(work.entry.sheet, this.data.sheet);
  }

  open() {
    const { sheet, link, source, error } = this.data;
    const offered = { id: source || null, sheet, link: error ? {} : link, replaceable: true, behind: false };
    this.courier.forget();
    if (source === null) {
      if (work.entry) work.settle();
      work.open(this.ownToResume() ?? offered);
    } else {
      work.start(offered);
    }
    this.show();
  }

  ownToResume() {
    const { wanted, picked, link, sheet } = this.data;
    const tab = recallJson(TAB, "sessionStorage");
    // Earlier versions kept the table itself in the tab.
    if (tab?.sheet && !same(tab.sheet, sheet)) {
      tab.id = freshId();
      shelve({ id: tab.id, sheet: tab.sheet, link: {}, behind: true });
    }
    const own = ownEntries().sort((one, other) => (other.seen ?? 0) - (one.seen ?? 0));
    const here = tab && !picked && same(JSON.parse(tab.instance).filter(Boolean), this.instanceInAddress());
    return (
      own.find((entry) => entry.id === wanted) ??
      own.find((entry) => here && entry.id === tab.id) ??
      own.find((entry) => same(entry.link, link)) ??
      own.find(() => wanted)
    );
  }

  /** Draws the entry anew, and tells the server of it. */
  show({ always = false } = {}) {
    const { sheet, link } = work.entry;
    const place = this.table?.place();
    this.pastes.keepFor(sheet, this.table?.sheet);
    this.opens = link.instance && !same(link, this.data.link) ? link : null;
    this.table?.close();
    this.table = new DraftTable(sheet, this);
    this.bar.before(this.table.node);
    this.table.restore(place);
    this.remark = "";
    this.mustSend = always;
    this.send();
  }

  settle() {
    work.settle();
  }

  /** @type {(text: string, row: number, column: number) => void} */
  paste(text, row, column) {
    this.pastes.add(text, row, column);
    this.send();
  }

  typed() {
    this.pastes.noteEdit(work.entry.sheet);
    work.changed((title) => this.data.words.copy.replace("«title»", () => title));
    this.remark = "";
    this.drawBar();
  }

  drawBar() {
    const { words } = this.data;
    const { id, sheet } = work.entry;
    const kept = work.safe ? words.kept : words.unkept;
    const status = this.remark || words[this.pastes.state] || (id ? kept : sheet.rows.length ? words.example : "");
    const others = ownEntries().filter((entry) => entry.id !== id);
    const names = others.map((entry) => entry.sheet.title.trim() || words.untitled);
    const [canUndo, canRedo] = [work.done.length > 0 || work.unsettled, work.undone.length > 0 && !work.unsettled];
    this.noteTab();
    this.markResult();
    // Drawing anew would take the focus, or a click under way, from a button.
    const shown = JSON.stringify([status, id, canUndo, canRedo, names]);
    if (shown === this.barShows) return;
    this.barShows = shown;
    /** @type {(text: string, enabled: unknown, action: () => void, repeats?: boolean) => HTMLElement} */
    const button = (text, enabled, action, repeats) => {
      const onclick = () => enabled && action();
      return make(
        "button",
        { type: "button", ariaDisabled: !enabled, ...(repeats ? { onclick } : once(onclick)) },
        text,
      );
    };
    const focused = [...this.bar.children].findIndex((child) => child.matches(":focus"));
    const open = (/** @type {Entry} */ entry) => this.act(() => work.open(ownEntry(entry.id) ?? entry));
    const links = others.map((entry, k) => button(names[k], true, () => open(entry)));
    const buttons = [
      button(words.undo, canUndo, () => this.act(() => work.undo()), true),
      button(words.redo, canRedo, () => this.act(() => work.redo()), true),
      button(words.discard, id, () => this.discard()),
    ];
    const list = links.length ? make("div", { className: "draft-others" }, words.others, ...links) : "";
    this.bar.replaceChildren(...buttons, make("span", { role: "status" }, status), list);
    buttons[focused]?.focus();
  }

  /** @param {() => void} change */
  act(change) {
    work.settle();
    this.pastes = new Pastes();
    change();
    this.show({ always: true });
  }

  discard() {
    const { id, sheet } = work.entry;
    const blank = { id: null, sheet: { ...sheet, rows: [], title: "" }, link: { instance: this.data.standard } };
    this.act(() => work.discard(ownEntries().findLast((entry) => entry.id !== id) ?? blank));
    if (!ownEntry(id)) return;
    this.remark = this.data.words.changed_elsewhere;
    this.drawBar();
  }

  /** @param {KeyboardEvent | InputEvent} event */
  shortcut(event) {
    const target = /** @type {Element} */ (event.target);
    if ("key" in event && (event.altKey || !(event.ctrlKey || event.metaKey))) return;
    const move = MOVES["key" in event ? `${event.shiftKey ? "shift " : ""}${keyOf(event)}` : event.inputType];
    if (!move || (target.matches?.("[type=text], [type=number]") && !this.host.contains(target))) return;
    event.preventDefault();
    this.act(() => work[move]());
  }

  /** One edit travels at a time, so that each sets out from the address that the last one left. Tells whether one does. */
  send() {
    work.settle();
    this.queued = Boolean(this.courier.waiting);
    if (!this.queued && (this.mustSend || !this.answered)) {
      const { id, sheet } = work.entry;
      const edit = { own: id, origin: work.origin, sheet, paste: this.pastes.message, opens: this.opens };
      this.courier.ask({ ...edit, version: this.data.version, shelf: shelfReport() });
      this.mustSend = false;
      this.opens = null;
    }
    this.drawBar();
    return Boolean(this.courier.waiting);
  }

  /** The chart is outdated from the first key until the run that answers the edit has ended. */
  markResult() {
    const { dataset } = document.body;
    if (!this.answered) dataset.draft = serverState() === "away" ? "away" : this.courier.waiting ? "sent" : "typing";
    else if (serverState() === "idle") delete dataset.draft;
  }

  goOn() {
    if (this.courier.waiting || this.signal.aborted || (this.queued && this.send())) return;
    const remark = this.held.release(Boolean(this.data.error) || this.pastes.state === "unread");
    if (!remark) return;
    this.remark = this.data.words[remark];
    this.drawBar();
  }

  instanceInAddress() {
    return this.data.params.map((/** @type {string} */ name) => address.read(name)).filter(Boolean);
  }

  noteTab() {
    const record = { id: work.entry.id, instance: JSON.stringify(this.instanceInAddress()) };
    keep(TAB, JSON.stringify(record), "sessionStorage");
  }
}
