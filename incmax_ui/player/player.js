// Holds the position. An action gives the next one, whose frame goes to the view and whose query goes to the address.

import { address } from "./address.js";
import { keepPlace } from "./bookmark.js";
import { Autoplay } from "./controls/autoplay.js";
import { listenToClicks } from "./controls/clicks.js";
import { listenToKeys } from "./controls/keys.js";
import { Screen } from "./controls/screen.js";
import { pinSentence, scrollToReply, scrollToSentence } from "./controls/scrolling.js";
import { listenToSwipes } from "./controls/swipe.js";
import { TOOLS } from "./controls/tools.js";
import { printAsHandout } from "./drawing/handout.js";
import { View } from "./drawing/view.js";
import { INTERACTIONS } from "./interactions/all.js";
import { Citations } from "./interactions/citations.js";
import { listenToGestures } from "./interactions/gestures.js";
import { Terms } from "./interactions/terms.js";
import { frameAt } from "./state/frame.js";
import { carriedOver, next } from "./state/position.js";
import { fromQuery, toQuery } from "./state/query.js";
import { prepare } from "./state/script.js";
import { ThreeViews } from "./whatif/views.js";

const FLASH_MS = 6000;

export class Player {
  /** The frame on show, which has the script and the position. There is none before the first load. */
  frame = /** @type {Frame} */ (/** @type {unknown} */ (null));
  /** The last frame that the user or the address has picked. A smaller deck that comes in between does not move it. */
  picked = this.frame;
  life = new AbortController();
  /** The address has gone elsewhere since this deck was loaded. */
  isLeft = false;
  /** @type {Values} */
  sent = {};
  /** @type {ThreeViews | undefined} */
  views;

  /** @param {Element} parent
   * @param {Host} host */
  constructor(parent, host) {
    this.host = host;
    this.view = new View(parent, (href, keep) => (host.canOpen(href) ? address.leadingTo(href, keep) : null));
    const { root, stage } = this.view;
    root.classList.toggle("inset", Boolean(host.isInset));
    this.autoplay = new Autoplay(this);
    this.screen = new Screen(root, () => this.restyle(), this.life.signal);
    this.terms = new Terms(root, () => this.render());
    this.citations = new Citations(root, host, () => this.autoplay.stop(), this.life.signal);
    printAsHandout(this, this.life.signal);
    listenToClicks(this);
    listenToSwipes(root, (action) => this.act(action));
    if (!host.isInset) listenToKeys(this, this.life.signal);
    listenToGestures(root, () => stage.charts, this.hear.bind(this));
    const { signal } = this.life;
    address.addEventListener("leave", () => this.leave(), { signal });
    address.addEventListener("arrive", () => this.arrive(), { signal });
  }

  get script() {
    return this.frame.script;
  }

  get position() {
    return this.frame.position;
  }

  /** @param {Values} sent A deck, or a lesson of several. */
  load(sent) {
    this.sent = sent;
    if (sent.whatif) this.views ??= new ThreeViews(this, Boolean(sent.whatif.asked));
    if (this.views?.mover) this.views.mover.takePage(sent);
    else this.play(sent);
  }

  /** @param {Values} sent */
  play(sent) {
    const script = prepare(sent);
    const before = this.frame;
    // Only a setting such as β has changed, and the user may have stepped on since the address was written.
    const goesOn = script.playable && before?.script.title === script.title && before.script.subject === script.subject;
    // A late answer for another address must not write into this one.
    if (before && script.playable && !goesOn && !address.arriving) address.leave();
    const carried = goesOn && !this.isLeft && !address.arriving;
    const position = carried ? carriedOver(this.picked.script, this.picked.position, script) : this.addressed(script);
    const frame = frameAt(script, this.views?.recall(script, position) ?? position);
    const isDraft = "received" in script;
    if (!carried) this.picked = frame;
    this.isLeft = false;
    this.view.mount(frame);
    // Measuring costs a layout, and a draft has the room of the deck before it.
    if (!isDraft) this.screen.settle();
    this.show(frame, carried && !isDraft);
  }

  /** Where the address leads in this script.
   * @param {Script} script */
  addressed(script) {
    const { position, complaint } = fromQuery(script, (name) => address.read(name));
    if (complaint) this.flash(complaint);
    return position;
  }

  leave() {
    this.isLeft = true;
    this.autoplay.stop();
  }

  /** If no new deck has come since the address changed, this one goes to its place. */
  arrive() {
    if (!this.frame || !this.view.root.isConnected) return;
    if (this.isLeft) return this.load(this.sent);
    address.note(toQuery(this.script, this.position));
    this.view.bar.showLinks(this.frame);
  }

  /** Tells whether the action led anywhere.
   * @param {Action} action */
  move(action) {
    const { script, position } = this.frame;
    const there = next(script, position, action);
    if (there === position) return false;
    this.picked = frameAt(script, there);
    this.show(this.picked, !action.dragged);
    const isTurn = there.stop !== position.stop || ["next", "back"].includes(action.type);
    if (isTurn) scrollToSentence(this.view.root);
    this.host.moved?.();
    if (there.route !== position.route) this.host.rerouted?.();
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
      if (!action) continue;
      this.steer({ ...action, dragged: gesture.kind !== "click" });
      if (this.frame.question) scrollToReply(this.view.root, this.frame.question, gesture);
      return;
    }
  }

  /** @param {Frame} frame */
  show(frame, sliding = false) {
    const { script, position, beat } = frame;
    this.frame = frame;
    this.terms.forget();
    if (script.isLesson && beat) keepPlace(script, position);
    address.note(toQuery(script, position));
    this.render(sliding);
  }

  render(sliding = false) {
    const frame = { ...this.screen.apply(this.terms.apply(this.frame)), leftTour: this.views?.leftTour(this.frame) };
    this.view.show(frame, sliding);
    pinSentence(this.view.root, frame);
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
  }

  /** @param {"light" | "dark"} theme */
  setTheme(theme) {
    if (this.view.root.dataset.theme === theme) return;
    this.view.root.dataset.theme = theme;
    this.restyle();
  }

  /** @param {string} href Another page. Back must lead to this very position.
   * @param {boolean} keep Whether it shows the same instance, β and ties. */
  open(href, keep) {
    this.views?.mover?.letGo();
    this.host.open?.(address.leadingTo(href, keep));
  }

  /** @param {string} text */
  flash(text) {
    const node = this.view.find(".im-flash");
    // An open dialog would cover it.
    const home = this.view.root.querySelector("dialog[open] footer") ?? this.view.root;
    if (node.parentNode !== home) home.append(node);
    node.textContent = text;
    clearTimeout(this.flashTimer);
    this.flashTimer = setTimeout(() => node.replaceChildren(), FLASH_MS);
  }

  destroy() {
    this.autoplay.stop();
    address.write();
    this.life.abort();
    this.view.root.remove();
  }
}
