// Holds the position. An action gives the next one, whose frame goes to the view and whose query goes to the address.

import { Autoplay } from "./controls/autoplay.js";
import { listenToClicks } from "./controls/clicks.js";
import { listenToKeys } from "./controls/keys.js";
import { Screen } from "./controls/screen.js";
import { listenToSwipes } from "./controls/swipe.js";
import { TOOLS } from "./controls/tools.js";
import { Ahead } from "./drawing/ahead.js";
import { printAsHandout } from "./drawing/handout.js";
import { View } from "./drawing/view.js";
import { Address } from "./hosts/address.js";
import { leaveCurtain, liftCurtain } from "./hosts/curtain.js";
import { bookmark, lastVisit, route } from "./hosts/storage.js";
import { INTERACTIONS } from "./interactions/all.js";
import { listenToGestures } from "./interactions/gestures.js";
import { Terms } from "./interactions/terms.js";
import { frameAt } from "./state/frame.js";
import { carriedOver, NOWHERE, next, routeOf } from "./state/position.js";
import { fromQuery, toQuery } from "./state/query.js";
import { prepare } from "./state/script.js";
import { ThreeViews } from "./whatif/views.js";

const FLASH_MS = 6000;
/** The lesson's last address, which follows the user from page to page.
 * @type {Record<string, string | null>} */
let inLesson = {};

export class Player {
  /** The frame on show, which has the script and the position. There is none before the first load. */
  frame = /** @type {Frame} */ (/** @type {unknown} */ (null));
  life = new AbortController();
  address = new Address();
  /** @type {ThreeViews | undefined} */
  views;

  /** @param {Element} parent
   * @param {Host} host */
  constructor(parent, host) {
    this.host = host;
    this.view = new View(parent, (href, keep) => (host.canOpen(href) ? this.address.leadingTo(href, keep) : null));
    const { root, stage } = this.view;
    this.ahead = new Ahead(this.view);
    this.autoplay = new Autoplay(this);
    this.screen = new Screen(root, () => this.restyle(), this.life.signal);
    this.terms = new Terms(root, () => this.render());
    printAsHandout(this, this.life.signal);
    listenToClicks(this);
    listenToSwipes(root, (action) => this.act(action));
    listenToKeys(this, this.life.signal);
    listenToGestures(
      root,
      () => stage.charts,
      (gesture) => this.hear(gesture),
    );
  }

  get script() {
    return this.frame.script;
  }

  get position() {
    return this.frame.position;
  }

  /** @param {Values} sent A deck, or a lesson of several. */
  load(sent) {
    if (sent.whatif) this.views ??= new ThreeViews(this, Boolean(sent.whatif.asked));
    if (this.views?.mover) this.views.mover.takePage(sent);
    else this.play(sent);
  }

  /** @param {Values} sent */
  play(sent) {
    const script = prepare(sent);
    const before = this.frame;
    const samePage = this.page === location.pathname;
    this.page = location.pathname;
    this.address.release();
    this.address.instance = script.subject;
    let position = NOWHERE;
    if (script.playable && before?.script.title === script.title && before.script.subject === script.subject) {
      // Only a setting such as β has changed, and the user may have stepped on since the address was written.
      position = carriedOver(before.script, before.position, script);
    } else if (script.playable && samePage && !this.host.ownsAddress) {
      position = next(script, { ...NOWHERE, options: before.position.options }, { type: "begin" });
    } else if (script.playable) position = this.addressed(script);
    const frame = frameAt(script, this.views?.recall(script, position) ?? position);
    if (script.playable) liftCurtain(this);
    this.view.mount(frame);
    // Measuring costs a layout, and a draft has the room of the deck before it.
    if (!("answers" in script)) this.screen.settle();
    this.show(frame);
  }

  /** Where the address leads in this script.
   * @param {Script} script */
  addressed(script) {
    const remembered = script.isLesson && !this.address.read("beat") && !this.address.read("route") ? inLesson : {};
    const { position, complaint } = fromQuery(script, (name) => this.address.read(name) ?? remembered[name] ?? null);
    if (complaint) this.flash(complaint);
    return position;
  }

  /** Follows an address that has changed under the player. */
  resume() {
    this.show(frameAt(this.script, this.addressed(this.script)));
  }

  /** Tells whether the action led anywhere.
   * @param {Action} action */
  move(action) {
    const { script, position, beat } = this.frame;
    const there = next(script, position, action);
    if (there === position) return false;
    const frame = frameAt(script, there);
    this.show(frame, Boolean(beat && frame.beat && beat !== frame.beat));
    dispatchEvent(new Event("incmax-moved"));
    return true;
  }

  /** A move of the user's own, which ends Play.
   * @param {Action} action */
  steer(action) {
    this.autoplay.stop();
    this.view.find(".im-menu").open = false;
    this.move(action);
  }

  /** @param {string} name A tool or a move, as a button or a key names it. */
  act(name) {
    if (name in TOOLS) TOOLS[name](this);
    else if (name.endsWith("Step") && !this.frame.deck.param) this.flash("Go on with Next, Page Down or Space.");
    else this.steer({ type: name });
  }

  /** @param {Gesture} gesture */
  hear(gesture) {
    for (const interaction of [...(this.host.interactions ?? []), ...INTERACTIONS]) {
      const action = interaction.hear?.(gesture, this.frame);
      if (action) return this.steer(action);
    }
  }

  /** @param {Frame} frame */
  show(frame, sliding = false) {
    const { script, position, beat } = frame;
    this.frame = frame;
    this.terms.forget();
    if (script.isLesson && beat) {
      inLesson = toQuery(script, position);
      bookmark.write(beat.id);
      route.write(position.short ? "short" : "");
      if (position.stop !== routeOf(script, position)[0]) lastVisit.write(beat.id);
    }
    if (script.playable) this.address.write(toQuery(script, position));
    this.render(sliding);
    this.ahead.plan(frame);
  }

  render(sliding = false) {
    const frame = this.terms.apply(this.frame);
    this.view.show(frame, sliding);
    // A value would give the answer away.
    this.terms.show(frame.question ? {} : frame.deck.terms, frame.vars);
    for (const interaction of this.host.interactions ?? []) interaction.show?.(this.view.root, frame);
    this.views?.show(frame);
  }

  /** Draws again, for another theme or size. */
  restyle() {
    if (!this.frame || !this.view.root.isConnected) return;
    this.screen.settle();
    this.view.restyle();
    this.render();
    this.ahead.lookedAt = null;
    this.ahead.plan(this.frame);
  }

  /** @param {"light" | "dark"} theme */
  setTheme(theme) {
    if (this.view.root.dataset.theme === theme) return;
    this.view.root.dataset.theme = theme;
    this.restyle();
  }

  /** Plotly comes last, and on a bad network it may never come. */
  async awaitPlotly(patience = 20000) {
    const { classList } = this.view.root;
    const start = performance.now();
    while (!window.Plotly) {
      if (this.life.signal.aborted) return;
      classList.toggle("no-plotly", performance.now() - start > patience);
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    classList.remove("no-plotly");
    this.restyle();
  }

  /** @param {string} href Another page. Back must lead to this very position.
   * @param {boolean} keep Whether it shows the same instance, β and ties. */
  open(href, keep) {
    this.views?.mover?.write();
    if (this.script.playable) this.address.writeNow(toQuery(this.script, this.position));
    this.host.open?.(this.address.leadingTo(href, keep));
  }

  /** @param {string} text */
  flash(text) {
    const node = this.view.find(".im-flash");
    node.textContent = text;
    clearTimeout(this.flashTimer);
    this.flashTimer = setTimeout(() => node.replaceChildren(), FLASH_MS);
  }

  destroy() {
    if (this.host.changesPages) leaveCurtain(this);
    this.autoplay.stop();
    this.ahead.cancel();
    this.address.destroy();
    this.life.abort();
    this.view.destroy();
  }
}
