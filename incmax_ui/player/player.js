// Steps through a deck: steps (→ ←), and within a step its lines (↓ ↑). Python has computed all of it.

const SECONDS_PER_LINE = 1.6;
const SECONDS_PER_BEAT = 8;
const NARROW = 900;
// What follows the user from page to page.
const memory = { speed: "1", beat: null };

class Player {
  // `host` opens links to other pages: canOpen(href) and open(href).
  constructor(parent, host) {
    this.host = host;
    this.options = new Set();
    parent.insertAdjacentHTML("beforeend", PLAYER_HTML);
    this.root = parent.lastElementChild;
    const found = {};
    this.find = (selector) => (found[selector] ??= this.root.querySelector(selector));
    this.stage = new Stage(this.find(".im-stage"), (x, seek) => this.seek(x, seek));
    this.sentence = new Region(this.find(".im-say p"));
    this.controls = new Controls(this);
    this.guess = new Guess(this.find(".im-choices"), () => this.pause().render());
    this.terms = new Terms(this.root, () => this.render());
    this.address = new Address();
    this.listeners = new AbortController();
    this.find(".im-speed").value = memory.speed;
    this.listen(this.listeners.signal);
  }

  listen(signal) {
    this.root.onclick = (event) => {
      const { target } = event;
      const { act, go, line, to } = target.closest("[data-act], [data-go], [data-to]")?.dataset ?? {};
      const link = target.closest("a[data-open]");
      if (!target.closest(".im-menu :is(summary, select, label)")) this.find(".im-menu").open = false;
      if (link && go) this.go(go - 1);
      if (link) this.follow(link, event);
      else if (act) this.act(act);
      else if (to) this.pause().showBeat(+to);
      else if (go != null && !target.closest(".lit [data-term]")) this.pause().go(go ? go - 1 : this.step, line ? +line : undefined);
      else if (!target.closest("[data-term]")) (this.game || this.guess).click(target);
    };
    this.root.oninput = ({ target }) => {
      if (target.matches(".im-scrub")) this.pause().go(target.value - 1);
      else if (target.matches(".im-speed")) memory.speed = target.value;
      else if (target.matches(".im-chapters")) this.pause().showBeat(this.tour.beatsOf(+target.value)[0]);
      else if (target.dataset.option) this.toggle(target.dataset.option);
    };
    document.addEventListener("fullscreenchange", () => document.fullscreenElement || this.setPresenting(false), { signal });
    document.fonts.addEventListener("loadingdone", () => this.restyle(), { signal });
    // Paper is narrower than the screen, and light.
    addEventListener("beforeprint", () => this.setPrinting(true), { signal });
    addEventListener("afterprint", () => this.setPrinting(false), { signal });
    this.resizes = new ResizeObserver(() => requestAnimationFrame(() => this.size !== this.measure() && this.restyle()));
    this.resizes.observe(this.root);
  }

  // A narrow player stacks its parts and takes the height that they need.
  measure() {
    const narrow = this.root.classList.toggle("narrow", window.innerWidth <= NARROW && !this.root.matches(".printing"));
    return `${this.root.clientWidth} ${narrow || !this.playable ? "" : this.root.clientHeight}`;
  }

  // Takes a deck, or a lesson of several.
  load(script) {
    const { script: old, tour: before, beat, page } = this;
    // Only a setting such as β has changed, and the user may have stepped on since the address was written.
    const same = old?.title === script.title && old.subject === script.subject;
    const decks = script.decks ?? [script];
    this.script = script;
    this.page = location.pathname;
    this.address.release();
    this.address.instance = script.subject;
    this.isLesson = Boolean(script.decks);
    this.playable = this.isLesson || Boolean(script.param);
    this.tour = new Tour(decks);
    if (this.playable && !this.hearsKeys) listenToKeys(this, this.listeners.signal);
    this.hearsKeys ||= this.playable;
    this.root.dataset.testid = this.playable ? "player" : "figure";
    this.root.setAttribute("aria-label", script.title);
    this.controls.listChapters(this.isLesson ? this.tour.chapters : []);
    const at = this.steps?.[this.step]?.vars.at ?? this.steps?.[this.step]?.scene.vars.at;
    this.beat = null;
    this.mount(decks[0]);
    this.size = this.measure();
    if (same && before.index !== null) this.tour.index = this.tour.find(before.id) ?? 0;
    if (!this.playable) this.go(0);
    else if (same && beat) this.showBeat(this.tour.index);
    else if (same) this.go(at == null ? this.step : this.nearest(at), this.line);
    else if (page === location.pathname && !this.host.ownsAddress) this.begin();
    else this.resume();
  }

  mount(deck) {
    this.deck = deck;
    this.steps = deck.scenes.flatMap((scene) => scene.steps.map((vars, k) => ({ scene, vars, stop: scene.stop && !k })));
    this.controls.mount(deck, this.steps.length);
    this.stage.load(deck);
    this.game = deck.game && new Game(deck.game, this.stage.box, () => this.pause().render());
  }

  begin() {
    if (this.tour.stops.length && !this.options.has("all")) this.showBeat(0);
    else this.go(this.deck.start - 1);
  }

  // Open where the address says, or else at the start.
  resume() {
    const { param, start } = this.deck;
    const [asked, line, show] = [param, "line", "show"].map((name) => (this.isLesson ? null : this.address.read(name)));
    const id = this.address.read("beat") ?? (this.isLesson ? memory.beat : null);
    this.options = new Set(show?.split(","));
    if (this.tour.find(id) !== null) return this.showBeat(this.tour.find(id));
    if (id != null) this.flash(`There is no beat “${id.slice(0, 30)}” here, so this is the start.`);
    if ((asked ?? line ?? show) == null) return this.begin();
    const wanted = Number(asked ?? start);
    this.go(Math.round(wanted || start) - 1, Number.isInteger(Number(line ?? NaN)) ? Number(line) : undefined);
    if (wanted !== this.step + 1) {
      this.flash(`The link asks for ${param} = ${asked.slice(0, 20)}, but the steps here are 1 to ${this.steps.length}.`);
    }
  }

  showBeat(index) {
    if (!this.tour.stops[index]) return false;
    const { deck, beat } = this.tour.stops[index];
    const sliding = Boolean(this.beat);
    if (deck !== this.deck) this.mount(deck);
    this.options.delete("all");
    this.tour.index = index;
    [this.beat, this.step, this.line] = [beat, beat.step - 1, beat.line];
    this.game?.preset(beat.order);
    this.refit();
    this.moved(sliding);
    this.lookAhead();
    return true;
  }

  lookAhead() {
    clearTimeout(this.rehearsal);
    this.rehearsal = this.beat ? setTimeout(rehearseBeat, SLIDE_MS, this) : setTimeout(rehearseStep, STEP_PAUSE_MS, this);
  }

  keepPlace() {
    if (this.isLesson && this.beat) bookmark.write((memory.beat = this.beat.id));
    this.address.write(this.params());
  }

  // The user has stepped off the tour, and Next leads back to it.
  get wandering() {
    const browsing = ["all", "ask"].some((name) => this.deck.options.includes(name) && this.options.has(name));
    return !this.beat && this.tour.index !== null && !browsing;
  }

  advance(by) {
    if (this.beat) return this.showBeat(this.tour.index + by);
    if (!this.wandering) return this.moveLine(by, true);
    return this.showBeat(this.tour.index + Math.max(by, 0)) || this.showBeat(this.tour.index);
  }

  follow(link, event) {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (this.playable) this.address.writeNow(this.params());
    this.host.open(link.getAttribute("href"));
  }

  // The lines of a step, by number. "Ask first" puts the question, number −1, before its answer.
  lineNumbers(step = this.step) {
    const { lines, ask, answer } = this.steps[step].scene;
    const numbers = lines.map((_, k) => k);
    return ask && this.options.has("ask") ? [-1, ...numbers.slice(answer)] : numbers;
  }

  go(step, line) {
    if (this.beat && !this.beat.live) this.leaveTour();
    this.step = clamp(step, 0, this.steps.length - 1);
    const numbers = this.lineNumbers();
    this.line = numbers.find((number) => number >= (line ?? -1)) ?? numbers.at(-1);
    this.moved(false);
    if (!this.beat) this.lookAhead();
  }

  leaveTour() {
    this.beat = null;
    this.refit();
  }

  moved(sliding) {
    this.guess.forget();
    this.terms.forget();
    this.render(sliding);
  }

  // A chart's axis counts the steps, unless they say where they lie.
  nearest(x) {
    const distances = this.steps.map(({ scene, vars }, k) => Math.abs((vars.at ?? scene.vars.at ?? k + 1) - x));
    return distances.indexOf(Math.min(...distances));
  }

  // A click or a drag on a chart. In a lesson, a stray click must not lead away.
  seek(x, allowed) {
    if (this.guess.question) return this.guess.clickAt(x);
    if (!allowed || (this.isLesson && this.beat && !this.beat.live)) return;
    if (this.nearest(x) !== this.step || !this.beat?.live) this.pause().go(this.nearest(x));
  }

  moveLine(by, acrossSteps) {
    const numbers = this.lineNumbers();
    const line = numbers[numbers.indexOf(this.line) + by];
    if (line != null) this.go(this.step, line);
    else if (acrossSteps && this.steps[this.step + by]) this.go(this.step + by, by < 0 ? Infinity : undefined);
    else return false;
    return true;
  }

  frame() {
    const { deck, beat } = this;
    const { scene, vars } = this.steps[this.step];
    const asking = this.line < 0;
    const line = asking ? scene.ask : scene.lines[this.line];
    const marks = drawn(deck, [...deck.marks, ...scene.marks, ...line.marks]);
    let frame = { ...scene, ...line, marks, ownMarks: marks, asking, vars: { ...scene.vars, ...vars } };
    Object.assign(frame, { say: deck.templates[line.say], pointers: drawn(deck, scene.pointers), options: this.options, hidden: [] });
    if (beat) frame = withBeat(frame, beat, deck);
    if (this.game) frame = this.game.apply(frame);
    return this.terms.apply(this.guess.apply(frame, deck.templates));
  }

  params() {
    const { deck, tour } = this;
    if (this.isLesson) return { beat: tour.index ? tour.id : null };
    if (!deck.param) return {};
    if (this.beat) return { [deck.param]: null, line: null, show: null, beat: tour.index && tour.id };
    const show = deck.options.filter((option) => this.options.has(option)).join(",");
    return { [deck.param]: this.step + 1, line: Math.max(this.line, 0), show, beat: null };
  }

  render(sliding) {
    const frame = this.frame();
    const { root, deck, beat } = this;
    this.sentence.fill(frame.say, frame.vars);
    root.classList.toggle("touring", Boolean(beat));
    root.classList.toggle("everything", frame.options.has("all"));
    root.classList.toggle("ask-first", frame.options.has("ask") && deck.options.includes("ask"));
    if (this.playable) this.keepPlace();
    if (this.playable) this.controls.show(frame);
    this.guess.show(frame.question);
    this.game?.show();
    this.stage.show(frame, sliding);
    // A value would give the answer away.
    this.terms.show(frame.question ? {} : deck.terms, frame.vars);
    const complete = this.stage.complete;
    const state = {
      line: complete ? this.line : null,
      case: frame.vars.case,
      c: complete && deck.param === "C" ? this.step + 1 : null,
      step: complete && deck.param !== "C" ? this.step + 1 : null,
      beat: complete ? beat?.id : null,
      end: beat && this.tour.atEnd ? "true" : null,
    };
    for (const [name, value] of Object.entries(state)) {
      if (value == null) delete root.dataset[name];
      else if (root.dataset[name] !== String(value)) root.dataset[name] = value;
    }
  }

  refit() {
    this.find(".im-say").style.fontSize = "";
    this.stage.refit();
  }

  restyle() {
    if (!this.deck || !this.root.isConnected) return;
    this.size = this.measure();
    this.refit();
    this.stage.restyle();
    this.render();
    this.lookedAt = null;
    this.lookAhead();
  }

  // Plotly comes last, and on a bad network it may never come.
  async awaitPlotly(patience = 20000) {
    const start = performance.now();
    while (!window.Plotly) {
      if (this.listeners.signal.aborted) return;
      this.root.classList.toggle("no-plotly", performance.now() - start > patience);
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    this.root.classList.remove("no-plotly");
    this.restyle();
  }

  setPrinting(on) {
    this.root.classList.toggle("printing", on);
    this.restyle();
  }

  setTheme(theme) {
    if (this.root.dataset.theme === theme) return;
    this.root.dataset.theme = theme;
    this.restyle();
  }

  act(action) {
    perform(this, action);
  }

  canLeave() {
    return this.presenting || this.terms.key || this.find(".im-menu").open;
  }

  leave() {
    if (this.terms.key) this.terms.point(null);
    else if (this.find(".im-menu").open) this.find(".im-menu").open = false;
    else this.setPresenting(false);
  }

  toggle(option) {
    const { options } = this;
    // What a beat shows stays on as the user takes over.
    if (this.beat) for (const name of this.deck.options) options[this.beat.options.includes(name) ? "add" : "delete"](name);
    if (!options.delete(option)) options.add(option);
    if (option === "all" && !options.has("all") && this.tour.index !== null) return this.showBeat(this.tour.index);
    this.leaveTour();
    this.go(this.step, option === "ask" ? undefined : this.line);
  }

  play() {
    const forward = () => (this.beat ? this.advance(1) : this.moveLine(1, true));
    const seconds = () => (this.beat ? SECONDS_PER_BEAT : SECONDS_PER_LINE) / memory.speed;
    const later = () => (this.timer = setTimeout(tick, 1000 * seconds()));
    const tick = () => (forward() ? later() : this.pause());
    if (!forward()) this.beat ? this.showBeat(0) : this.go(0);
    later();
    this.showPlaying(true);
  }

  pause() {
    if (this.timer) this.showPlaying(false);
    clearTimeout(this.timer);
    this.timer = null;
    return this;
  }

  showPlaying(playing) {
    this.find("[data-act=play]").textContent = playing ? "Pause" : "Play";
  }

  // Where full screen is refused, as in some frames, a popover still fills the window.
  setPresenting(on) {
    const { root } = this;
    if (on === Boolean(this.presenting)) return;
    this.presenting = on;
    root.classList.toggle("presenting", on);
    root.popover = on ? "manual" : null;
    if (on) root.showPopover?.();
    if (on && document.fullscreenEnabled) document.documentElement.requestFullscreen().then(() => this.raise(), () => {});
    if (!on && document.fullscreenElement) document.exitFullscreen();
    root.focus({ preventScroll: true });
    this.restyle();
  }

  // Entering full screen closes popovers, or covers them.
  raise() {
    if (!this.presenting) return;
    this.root.hidePopover?.();
    this.root.showPopover?.();
    this.root.focus({ preventScroll: true });
  }

  async copyLink() {
    if (this.script.no_link) return this.flash(this.script.no_link);
    const link = this.address.link(this.params());
    try {
      await navigator.clipboard.writeText(link);
      this.flash("The link is copied.");
    } catch {
      this.find(".im-link input").value = link;
      this.find(".im-link").showModal();
      this.find(".im-link input").select();
    }
  }

  flash(text) {
    this.find(".im-flash").textContent = text;
    clearTimeout(this.flashTimer);
    this.flashTimer = setTimeout(() => (this.find(".im-flash").textContent = ""), 6000);
  }

  destroy() {
    this.pause();
    if (this.presenting && document.fullscreenElement) document.exitFullscreen();
    this.address.destroy();
    this.listeners.abort();
    this.resizes?.disconnect();
    clearTimeout(this.rehearsal);
    this.stage.destroy();
    this.root.remove();
  }
}
