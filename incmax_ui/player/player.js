// Steps through a deck: steps (→ ←), and within a step its lines (↓ ↑). Python has computed all of it.

const SECONDS_PER_LINE = 1.6;
const NARROW = 900;
// What follows the user from page to page.
const memory = { subject: null, C: null, options: new Set(), speed: "1" };

class Player {
  constructor(parent) {
    parent.insertAdjacentHTML("beforeend", PLAYER_HTML);
    this.root = parent.lastElementChild;
    this.find = (selector) => this.root.querySelector(selector);
    this.stage = new Stage(this.find(".im-stage"), (x) => this.seek(x));
    this.sentence = new Region(this.find(".im-say p"));
    this.pips = new Region(this.find(".im-pips"));
    this.address = new Address();
    this.listeners = new AbortController();
    this.find(".im-speed").value = memory.speed;
    this.listen(this.listeners.signal);
  }

  listen(signal) {
    this.root.onclick = ({ target }) => {
      const { act, go, line } = target.closest("[data-act], [data-go]")?.dataset ?? {};
      if (act) this.act(act);
      else if (go != null) this.pause().go(go ? go - 1 : this.step, line ? +line : undefined);
    };
    this.root.oninput = ({ target }) => {
      if (target.matches(".im-scrub")) this.pause().go(target.value - 1);
      else if (target.matches(".im-speed")) memory.speed = target.value;
      else if (target.dataset.option) this.toggle(target.dataset.option);
    };
    document.addEventListener("fullscreenchange", () => document.fullscreenElement || this.setPresenting(false), { signal });
    document.fonts.addEventListener("loadingdone", () => this.restyle(), { signal });
    this.resizes = new ResizeObserver(() => requestAnimationFrame(() => this.size !== this.measure() && this.restyle()));
    this.resizes.observe(this.root);
  }

  // A narrow player stacks its parts and takes the height that they need.
  measure() {
    const narrow = this.root.classList.toggle("narrow", window.innerWidth <= NARROW);
    return `${this.root.clientWidth} ${narrow || !this.deck?.param ? "" : this.root.clientHeight}`;
  }

  load(deck) {
    const fresh = !this.deck;
    if (fresh && deck.param) listenToKeys(this, this.listeners.signal);
    // Only a setting such as β has changed, and the user may have stepped on since the address was written.
    const same = this.deck?.title === deck.title && this.deck.subject === deck.subject;
    this.deck = deck;
    this.steps = deck.scenes.flatMap((scene) => scene.steps.map((vars, k) => ({ scene, vars, stop: scene.stop && !k })));
    this.root.dataset.testid = deck.param ? "player" : "figure";
    this.root.setAttribute("aria-label", deck.title);
    this.find(".im-notice").innerHTML = deck.notice;
    this.find(".im-track").innerHTML = deck.track;
    this.find(".im-scrub").max = this.steps.length;
    this.find(".im-scrub").setAttribute("aria-label", deck.unit);
    this.root.style.setProperty("--steps", this.steps.length);
    for (const node of this.root.querySelectorAll(".im-unit")) node.textContent = deck.unit;
    this.find("[data-act=jump]").textContent = deck.jump;
    const has = { jump: deck.jump, ask: deck.scenes.some((s) => s.ask), latex: deck.scenes[0].latex != null };
    for (const node of this.root.querySelectorAll("[data-needs]")) node.hidden = !has[node.dataset.needs];
    this.stage.load(deck);
    this.size = this.measure();
    if (!deck.param) this.go(0);
    else if (same) this.go(this.step, this.line);
    else this.resume(fresh);
  }

  // The address wins; then the C that the user left on another page; then the deck's own start.
  resume(fresh) {
    const { param, subject, start } = this.deck;
    for (const option of this.address.read("show")?.split(",") ?? []) memory.options.add(option);
    const asked = this.address.read(param);
    const wanted = Number(asked ?? (param === "C" && memory.subject === subject ? memory.C : start));
    const line = Number(this.address.read("line") ?? NaN);
    this.go(Math.round(wanted || start) - 1, Number.isInteger(line) ? line : undefined);
    if (fresh && asked != null && wanted !== this.step + 1) {
      this.flash(`The link asks for ${param} = ${asked.slice(0, 20)}, but the steps here are 1 to ${this.steps.length}.`);
    }
  }

  // The lines of a step, by number. "Ask first" puts the question, number −1, before its answer.
  lineNumbers(step = this.step) {
    const { lines, ask, answer } = this.steps[step].scene;
    const numbers = lines.map((_, k) => k);
    return ask && memory.options.has("ask") ? [-1, ...numbers.slice(answer)] : numbers;
  }

  go(step, line) {
    this.step = clamp(step, 0, this.steps.length - 1);
    const numbers = this.lineNumbers();
    this.line = numbers.find((number) => number >= (line ?? -1)) ?? numbers.at(-1);
    this.render();
  }

  // A click on a chart, whose x axis counts the steps unless they say where they lie.
  seek(x) {
    const distances = this.steps.map(({ scene, vars }, k) => Math.abs((vars.at ?? scene.vars.at ?? k + 1) - x));
    this.pause().go(distances.indexOf(Math.min(...distances)));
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
    const { scene, vars } = this.steps[this.step];
    const asking = this.line < 0;
    const line = asking ? scene.ask : scene.lines[this.line];
    return { scene, line, asking, vars: { ...scene.vars, ...vars }, options: memory.options };
  }

  params() {
    if (!this.deck.param) return {};
    const show = this.deck.options.filter((option) => memory.options.has(option)).join(",");
    return { [this.deck.param]: this.step + 1, line: Math.max(this.line, 0), show };
  }

  render() {
    const frame = this.frame();
    const { root, deck } = this;
    this.sentence.fill(frame.line.say, frame.vars);
    root.classList.toggle("ask-first", memory.options.has("ask") && !this.find("[data-needs=ask]").hidden);
    if (deck.param) this.renderControls(frame);
    this.stage.show(frame);
    shrinkToFit(this.find(".im-say"));
    if (!window.Plotly) return;
    root.dataset.line = this.line;
    if (frame.vars.case) root.dataset.case = frame.vars.case;
    else delete root.dataset.case;
    root.dataset[deck.param === "C" ? "c" : "step"] = this.step + 1;
  }

  renderControls({ vars }) {
    const counter = fillText(this.deck.counter, vars);
    const numbers = this.lineNumbers();
    this.find(".im-scrub").value = this.step + 1;
    this.find(".im-scrub").setAttribute("aria-valuetext", counter);
    this.find(".im-counter").textContent = counter;
    this.pips.fill(numbers.length > 1 ? numbers.map((k) => `<i class="${k <= this.line ? "on" : ""}"></i>`).join("") : "");
    this.find("[data-option=ask]").checked = memory.options.has("ask");
    if (this.deck.param === "C") Object.assign(memory, { subject: this.deck.subject, C: this.step + 1 });
    this.address.write(this.params());
  }

  restyle() {
    if (!this.deck || !this.root.isConnected) return;
    this.size = this.measure();
    this.find(".im-say").style.fontSize = "";
    this.stage.restyle();
    this.render();
  }

  setTheme(theme) {
    if (this.root.dataset.theme === theme) return;
    this.root.dataset.theme = theme;
    this.restyle();
  }

  act(action) {
    const { step, steps } = this;
    const moves = {
      next: () => this.moveLine(1, true),
      back: () => this.moveLine(-1, true),
      nextLine: () => this.moveLine(1, false),
      previousLine: () => this.moveLine(-1, false),
      nextStep: () => (this.line < 0 ? this.moveLine(1) : steps[step + 1] && this.go(step + 1)),
      previousStep: () => this.go(step - 1),
      first: () => this.go(0),
      last: () => this.go(steps.length - 1),
      jump: () => this.deck.jump && this.go(steps.findIndex(({ stop }, k) => stop && k > step)),
    };
    const name = `${this.deck.name}-${step + 1}`;
    const [chart] = this.stage.charts.values();
    const others = {
      play: () => (this.timer ? this.pause() : this.play()),
      ask: () => this.toggle("ask"),
      present: () => this.setPresenting(!this.presenting),
      start: () => this.setPresenting(true),
      leave: () => this.setPresenting(false),
      help: () => this.find(".im-help").showModal(),
      save: () => this.find(".im-save").showModal(),
      link: () => this.copyLink(),
      svg: () => saveSvg(chart, name),
      png: () => savePng(chart, name),
      latex: () => saveLatex(this.deck.templates[this.frame().scene.latex], this.frame().vars, name),
    };
    if (action in moves) this.pause();
    (moves[action] ?? others[action])();
  }

  toggle(option) {
    if (!memory.options.delete(option)) memory.options.add(option);
    this.go(this.step, option === "ask" ? undefined : this.line);
  }

  play() {
    const later = () => (this.timer = setTimeout(tick, (1000 * SECONDS_PER_LINE) / memory.speed));
    const tick = () => (this.moveLine(1, true) ? later() : this.pause());
    if (!this.moveLine(1, true)) this.go(0);
    later();
    this.showPlaying(true);
  }

  pause() {
    clearTimeout(this.timer);
    this.timer = null;
    this.showPlaying(false);
    return this;
  }

  showPlaying(playing) {
    this.root.classList.toggle("playing", playing);
    this.find("[data-act=play]").setAttribute("aria-label", playing ? "Pause" : "Play");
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
    if (this.deck.no_link) return this.flash(this.deck.no_link);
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
    this.address.cancel();
    this.listeners.abort();
    this.resizes.disconnect();
    this.stage.destroy();
    this.root.remove();
  }
}
