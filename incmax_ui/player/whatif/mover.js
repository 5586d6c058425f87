// Keeps the picture up with the hand. One draft is under way at a time, and the next is for where the hand is by then.
// Once the hand lets go, the address takes its wish over, and the page brings the tour and the sidebar along.

import { address } from "../address.js";
import { same, wishIn } from "./wish.js";

/** @import { Player } from "../player.js" */

// Milliseconds: until keys count as let go, and until a picture that is behind fades.
const [REST, LATE] = [300, 700];

/** The wishes that came before the latest. They last from view to view, until something else changes the choice. */
const past = { subject: "", wishes: /** @type {Wish[]} */ ([]), latest: /** @type {Wish | null} */ (null) };

export class Mover {
  /** The wish until the hand lets go.
   * @type {Wish | null} */
  hand = null;
  /** Whether a pointer is down, and whether on a handle, under which the axes must stay still. */
  grip = { down: false, axes: /** @type {Values | null} */ (null) };
  /** The deck of the page itself, as it was sent.
   * @type {Values} */
  page = {};
  /** @type {number | undefined} The timer that fades a picture which is behind. */
  late;
  /** @type {Values | null} The page for which the best order has been asked. */
  searchedFor = null;

  /** @param {Player} player
   * @param {() => void} onChange */
  constructor(player, onChange) {
    this.player = player;
    this.onChange = onChange;
    const { signal } = player.life;
    address.addEventListener("leave", () => this.drop(), { signal });
    address.addEventListener("arrive", () => this.grip.down || this.letGo(), { signal });
  }

  get courier() {
    return this.player.host.drafts?.();
  }

  get wanted() {
    return this.hand ?? (this.player.isLeft ? this.shown.asked : wishIn(address.url.searchParams));
  }

  get shown() {
    return /** @type {WhatIf} */ (this.player.frame.deck.whatif);
  }

  /** What Python needs to know of the position. A draft is right for just that one. */
  get place() {
    const { beat } = this.player.frame;
    const { opening, step, options } = this.player.position;
    return { beat: beat?.id, C: beat || opening ? 0 : step + 1, show: options.join() };
  }

  get isUpToDate() {
    const samePlace = !this.loaded?.place || this.loaded.place === JSON.stringify(this.place);
    return samePlace && same(this.wanted, this.shown.asked);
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
    const subject = JSON.stringify([sent.subject, address.read("data")]);
    const goesOn = subject === past.subject && (this.hand || same(wishIn(address.url.searchParams), past.latest));
    if (!goesOn) Object.assign(past, { subject, wishes: [] });
    this.page = sent;
    this.courier?.forget();
    this.load(sent);
  }

  async askForDraft() {
    const { place } = this;
    const draft = await this.courier?.ask({ ...this.wanted, ...place });
    if (!draft) return;
    if (draft.error) {
      this.player.flash(draft.error);
      return this.move(this.shown.asked);
    }
    // A draft has at most one beat. The others keep their names, so that the user's place in the tour is not lost.
    const tour = this.page.tour.map((/** @type {Beat} */ { id, title, trip, seconds }) => ({
      ...(id === place.beat ? draft.tour[0] : draft.result),
      id,
      title,
      trip,
      seconds,
    }));
    this.load({ ...draft, tour, place: JSON.stringify(place) });
  }

  /** @param {Values} deck */
  load(deck) {
    const { axes } = this.grip;
    this.loaded = axes ? { ...deck, charts: { main: { ...deck.charts.main, ...axes } } } : deck;
    this.setBehind(false);
    this.player.play(this.loaded);
  }

  /** @param {boolean} onHandle */
  grab(onHandle) {
    const { axes, margins, variants } = this.player.frame.deck.charts.main;
    this.grip = { down: true, axes: onHandle ? { axes, margins, variants } : null };
  }

  /** @param {Wish} wish */
  move(wish) {
    if (same(wish, this.wanted) || this.player.isLeft) return;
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
    if (this.hand && !address.arriving) {
      past.latest = this.hand;
      address.note(this.hand);
      address.refresh();
      this.hand = null;
      this.courier?.forget();
    }
    // The server has nothing new to send for the page's own wish.
    if (this.loaded !== this.page && same(this.wanted, this.page.whatif.asked)) this.load(this.page);
    else this.sync();
  }

  /** The address has changed under the hand. */
  drop() {
    this.hand = null;
    this.grip = { down: false, axes: null };
    this.courier?.forget();
  }

  /** A long search for the best order waits for its tick, which the address takes to the server. */
  search() {
    const isWanted = this.page.whatif.unsearched && this.player.position.options.includes("best");
    if (!isWanted) this.searchedFor = null;
    else if (this.searchedFor !== this.page && !this.hand && !address.arriving) {
      this.searchedFor = this.page;
      address.refresh();
    }
  }

  sync() {
    this.search();
    const needsDraft = (this.hand || address.refreshIsDue) && !this.isUpToDate && this.page.whatif.drafts;
    if (needsDraft && !this.courier?.waiting) this.askForDraft();
    this.setBehind(!this.isUpToDate);
    const busy = address.arriving || this.loaded !== this.page || !this.isUpToDate;
    this.player.view.root.ariaBusy = String(busy);
    this.onChange();
  }

  /** @param {boolean} behind */
  setBehind(behind) {
    const { classList } = this.player.view.root;
    if (behind) {
      this.late ??= setTimeout(() => classList.add("behind"), LATE);
    } else {
      clearTimeout(this.late);
      this.late = undefined;
      classList.toggle("behind", false);
    }
  }
}
