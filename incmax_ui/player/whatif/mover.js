// Keeps the picture up with the hand. One request is under way at a time, and the next asks for where the hand is by then.

import { errand, same, WISHED, wishIn } from "./wish.js";

/** @import { Player } from "../player.js" */

// Milliseconds: until keys count as let go, until a picture that is behind fades, and until a request counts as lost.
const [REST, LATE, LOST] = [300, 700, 4000];

/** @param {string} state One of Streamlit's. */
const app = (state) => Boolean(document.querySelector(`[data-test-${state}]`));

/** The wishes that came before the latest. They last from view to view, until something else changes the choice. */
const past = { subject: "", wishes: /** @type {Wish[]} */ ([]), latest: /** @type {Wish | null} */ (null) };

export class Mover {
  /** The wish until the hand lets go and the address takes it over.
   * @type {Wish | null} */
  hand = null;
  /** Whether a pointer is down, and whether on a handle, under which the axes must stay still. */
  grip = { down: false, axes: /** @type {Values | null} */ (null) };
  /** @type {{ id: number | null, since: number, place?: string } | null} */
  request = null;
  /** After a break, the server may have forgotten the fragment that makes drafts. Running the page brings it back. */
  broken = false;
  caughtUp = performance.now();

  /** @param {Player} player
   * @param {() => void} onChange */
  constructor(player, onChange) {
    this.player = player;
    this.onChange = onChange;
    /** The deck of the page itself, as it was sent.
     * @type {Values} */
    this.page = {};
    const { signal } = player.life;
    addEventListener("incmax-draft", (event) => this.takeDraft(/** @type {CustomEvent} */ (event).detail), { signal });
    const watch = setInterval(() => this.sync(), 200);
    signal.addEventListener("abort", () => clearInterval(watch));
  }

  get wanted() {
    return this.hand ?? wishIn(new URLSearchParams(location.search));
  }

  get shown() {
    return /** @type {WhatIf} */ (this.player.frame.deck.whatif);
  }

  /** What Python needs to know of the position. A draft is right for just that one. */
  get place() {
    const { touring, opening, step, options } = this.player.position;
    return { touring, C: touring || opening ? 0 : step + 1, show: options.join() };
  }

  /** The wish that the picture is true to, if any. */
  get current() {
    return !this.loaded?.place || this.loaded.place === JSON.stringify(this.place) ? this.shown.asked : null;
  }

  get canUndo() {
    return past.wishes.length > 0;
  }

  /** Where Reset leads: no handle is moved, and β is as the user found it. */
  get start() {
    return { beta: (past.wishes[0] ?? this.wanted).beta, whatif: null, built: null };
  }

  /** @param {Values} sent */
  takePage(sent) {
    const subject = JSON.stringify([sent.subject, new URLSearchParams(location.search).get("data")]);
    if (subject !== past.subject || !(this.hand || same(this.wanted, past.latest)))
      Object.assign(past, { subject, wishes: [] });
    this.page = sent;
    this.broken = false;
    this.answered(sent);
  }

  /** @param {Values} draft */
  takeDraft(draft) {
    if (draft.answers !== this.request?.id) return;
    if (draft.error) {
      this.player.flash(draft.error);
      this.request = null;
      return this.move(this.shown.asked);
    }
    // A draft without the tour keeps the names of its beats, so that the user's place in it is not lost.
    const names = this.page.tour.map((/** @type {Beat} */ { id }) => ({ ...draft.result, id }));
    this.answered({ ...draft, tour: draft.tour.length ? draft.tour : names, place: this.request?.place });
  }

  /** @param {Values} deck */
  answered(deck) {
    this.request = null;
    this.caughtUp = performance.now();
    this.load(deck);
    this.sync();
  }

  /** @param {Values} deck */
  load(deck) {
    const { axes } = this.grip;
    this.loaded = axes ? { ...deck, charts: { main: { ...deck.charts.main, ...axes } } } : deck;
    this.player.play(this.loaded);
  }

  /** @param {boolean} onHandle */
  grab(onHandle) {
    const { layout, variants } = this.player.frame.deck.charts.main;
    this.grip = { down: true, axes: onHandle ? { layout, variants } : null };
  }

  /** @param {Wish} wish */
  move(wish) {
    if (same(wish, this.wanted)) return;
    if (!this.hand) past.wishes.push(this.wanted);
    this.hand = wish;
    clearTimeout(this.rest);
    this.rest = setTimeout(() => this.grip.down || this.letGo(), REST);
    this.sync();
  }

  /** A move that is one action, and so one step of Undo.
   * @param {Wish} wish */
  jump(wish) {
    this.letGo();
    this.move(wish);
    this.letGo();
  }

  undo() {
    this.letGo();
    this.hand = past.wishes.pop() ?? null;
    this.letGo();
  }

  letGo() {
    this.grip = { down: false, axes: null };
    if (this.hand) this.write();
    this.hand = null;
    this.sync();
  }

  write() {
    past.latest = this.wanted;
    const url = this.player.address.with(Object.fromEntries(WISHED.map((name) => [name, this.wanted[name]])));
    history.replaceState(history.state, "", url);
  }

  sync() {
    if (!this.page.whatif || this.player.page !== location.pathname) return;
    const now = performance.now();
    const online = app("connection-state=CONNECTED");
    if (!online || (this.request && now - this.request.since > LOST && app("script-state=notRunning"))) {
      [this.request, this.broken] = [null, true];
    }
    if (!this.request) this.ask(online);
    if (same(this.wanted, this.current)) this.caughtUp = now;
    const { root } = this.player.view;
    root.classList.toggle("behind", now - this.caughtUp > (online ? LATE : 0));
    root.ariaBusy = String(this.loaded !== this.page || !same(this.wanted, this.shown.asked));
    this.onChange();
  }

  /** @param {boolean} online */
  ask(online) {
    const { wanted, page } = this;
    const state = { wanted, shown: this.current, page: page.whatif.asked, held: Boolean(this.hand) || this.grip.down };
    const todo = errand({ ...state, drafts: page.whatif.drafts });
    if (todo === "restore") return this.loaded === page || this.load(page);
    if (todo === "wait" || !online) return;
    const since = performance.now();
    if (todo === "draft" && !this.broken && window.incmaxSend) {
      this.request = { id: since, since, place: JSON.stringify(this.place) };
      return window.incmaxSend({ ...wanted, ...this.place, id: since });
    }
    this.request = { id: null, since };
    this.write();
    dispatchEvent(new PopStateEvent("popstate"));
  }
}
