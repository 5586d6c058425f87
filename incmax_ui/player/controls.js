// Keeps the buttons, the links and the scrubber true to where the player is.

// Writing what is already there would still cost a new layout.
function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

export class Controls {
  constructor(player) {
    this.player = player;
    this.find = player.find;
    this.optional = [...player.root.querySelectorAll("[data-needs]")];
    this.bookmark = bookmark.read();
    this.pips = new Region(this.find(".im-pips"));
    this.beats = new Region(this.find(".im-beats"));
  }

  listChapters(chapters) {
    const options = chapters.map((title, k) => new Option(`${k + 1}/${chapters.length} · ${title}`, k));
    this.find(".im-chapters").replaceChildren(...options);
  }

  mount(deck, steps) {
    this.find(".im-notice").innerHTML = deck.notice;
    this.find(".im-track").innerHTML = deck.track;
    this.find(".im-scrub").max = steps;
    this.find(".im-scrub").setAttribute("aria-label", deck.unit);
    this.find(".im-scrubber").style.setProperty("--steps", steps);
    this.find(".im-unit").textContent = deck.unit;
    this.find("[data-act=jump]").textContent = this.player.isLesson ? "Next chapter" : deck.jump;
  }

  show(frame) {
    const { deck, beat, tour, isLesson } = this.player;
    const lines = this.player.lineNumbers();
    // The student's own order has taken the place of the beat's sentence.
    const ownGame = this.player.game?.touched && !frame.hidden.includes("chart");
    const has = {
      lesson: isLesson,
      beat,
      away: tour.stops.length && (beat ? ownGame : !this.player.wandering),
      all: tour.stops.length && !isLesson,
      steps: deck.param && (!isLesson || !beat || beat.live),
      lines: !beat && lines.length > 1,
      jump: isLesson || deck.jump,
      ask: !isLesson && deck.scenes.some((scene) => scene.ask),
      chart: !frame.hidden.includes("chart") && "main" in deck.charts,
      latex: frame.latex !== null && frame.vars.case,
    };
    for (const node of this.optional) node.toggleAttribute("hidden", !has[node.dataset.needs]);
    for (const box of this.find(".im-bar").querySelectorAll("[data-option]")) {
      box.checked = frame.options.has(box.dataset.option);
    }
    this.pips.fill(lines.map((k) => `<i class="${k <= this.player.line ? "on" : ""}"></i>`).join(""));
    this.showStep(frame.vars);
    this.showTour();
    this.showLinks(frame.vars);
  }

  showStep(vars) {
    const { deck, step } = this.player;
    if (!deck.param) return;
    const counter = fillText(deck.counter, vars);
    this.find(".im-scrub").value = step + 1;
    this.find(".im-scrub").setAttribute("aria-valuetext", counter);
    setText(this.find(".im-counter"), counter);
  }

  showTour() {
    const { beat, tour, isLesson, wandering } = this.player;
    const name = isLesson ? "lesson" : "guided tour";
    setText(this.find("[data-act=next] span"), wandering ? `Go on with the ${name}` : "Next");
    setText(this.find("[data-act=tour]"), tour.index === null ? "Take the guided tour" : `Back to the ${isLesson ? "explanation" : name}`);
    this.find("[data-act=back]").setAttribute("aria-disabled", Boolean(beat) && tour.index === 0);
    this.find("[data-act=next]").setAttribute("aria-disabled", Boolean(beat) && tour.atEnd);
    if (!beat) return;
    if (isLesson) this.find(".im-chapters").value = tour.chapter;
    const slices = tour.beatsOf(tour.chapter).map((k) => `<i data-to="${k}"></i>`);
    this.beats.fill(slices.join(""));
    for (const slice of this.beats.node.children) slice.classList.toggle("on", Number(slice.dataset.to) <= tour.index);
  }

  showLinks(vars) {
    const { deck, beat, tour, isLesson } = this.player;
    const marked = !isLesson && this.bookmark;
    const back = marked ? ["← Back to the lesson", `./?beat=${encodeURIComponent(marked)}`] : null;
    this.setLink(".im-explore", isLesson ? tour.stops[tour.index].beat.link : back, vars);
    this.setLink(".im-aside-link", !isLesson && vars.in_proof && deck.aside, vars);
    const onward = this.setLink(".im-onward", beat && tour.atEnd && deck.onward, vars);
    const next = this.find("[data-act=next]");
    if (onward && document.activeElement === next) this.find(".im-onward").focus();
    next.toggleAttribute("hidden", onward);
  }

  setLink(selector, link, vars) {
    const node = this.find(selector);
    const [label, href] = link || [];
    const shown = Boolean(link) && this.player.host.canOpen(href);
    node.toggleAttribute("hidden", !shown);
    if (!shown) return false;
    setText(node, label);
    node.setAttribute("href", this.player.address.leadingTo(fillText(href, vars), "keep" in node.dataset));
    return true;
  }
}
