// The editor: which entry it shows, its buttons, and the way of an edit to the server. draft.py is the other side.

const TAB = remembered("incmax draft"); // what this tab is editing, for a reload
const PATIENCE_MS = 20_000;

// The history outlives a look at another page.
window.incmaxWork ??= new Work();
const work = window.incmaxWork;

class Draft {
  constructor(host) {
    this.host = host;
    this.courier = new Courier(() => this.markResult());
    this.listening = new AbortController();
    const options = { capture: true, signal: this.listening.signal };
    window.addEventListener("click", (event) => this.hold(event), options);
    for (const type of ["pointerdown", "mousedown", "touchstart"]) {
      window.addEventListener(type, (event) => this.holdPress(event), options);
    }
    window.addEventListener("keydown", (event) => this.shortcut(event), options);
    window.addEventListener("pagehide", () => tabRecord() && this.noteTab(), options);
    // The browser's own history, as in its menu, knows only single fields.
    host.addEventListener("beforeinput", (event) => this.shortcut(event), options);
  }

  // Streamlit calls this with every answer. Only a new version may touch what is typed.
  update(component) {
    const version = this.data?.version;
    this.data = this.courier.hear(component);
    if (this.data.version !== version) this.open();
    if (this.answered) work.caughtUp(this.data.error ? work.entry.link : this.data.link);
    this.table.blame(this.answered && this.data.error ? this.data.places : null);
    this.drawBar();
    // Let Streamlit finish drawing the answer first.
    setTimeout(() => this.goOn());
  }

  get answered() {
    return !this.courier.waiting && !this.opens && same(work.entry.sheet, this.data.sheet);
  }

  open() {
    const { sheet, link, source, error } = this.data;
    const offered = { id: source || null, sheet, link: error ? {} : link, replaceable: true, behind: false };
    this.courier.waiting = null;
    if (source === null) {
      if (work.entry) work.settle();
      work.open(this.ownToResume() ?? offered);
    } else {
      work.start(offered);
    }
    this.show();
  }

  ownToResume() {
    const { wanted, link, sheet } = this.data;
    const tab = tabRecord();
    // Earlier versions kept the table itself in the tab.
    if (tab?.sheet && !same(tab.sheet, sheet)) {
      tab.id = freshId();
      shelve({ id: tab.id, sheet: tab.sheet, link: {}, behind: true });
    }
    const own = ownEntries().sort((one, other) => other.seen - one.seen);
    const here = tab && same(JSON.parse(tab.instance).filter(Boolean), this.instanceInAddress());
    return (
      own.find((entry) => entry.id === wanted) ??
      own.find((entry) => here && entry.id === tab.id) ??
      own.find((entry) => same(entry.link, link)) ??
      own.find(() => wanted)
    );
  }

  // Draws the entry anew, and tells the server of it.
  show({ always = false } = {}) {
    const { sheet, link } = work.entry;
    const old = this.table;
    const place = old?.place();
    this.opens = link.instance && !same(link, this.data.link) ? link : null;
    this.table = new DraftTable(sheet, this);
    this.bar ??= this.host.appendChild(make("div", { className: "draft-bar" }));
    old?.close();
    this.bar.before(this.table.node);
    this.table.restore(place);
    this.remark = "";
    this.mustSend = always;
    this.send();
  }

  settle() {
    work.settle();
  }

  typed(remark = "") {
    work.changed((title) => this.data.words.copy.replace("«title»", () => title));
    this.remark = remark;
    this.drawBar();
  }

  drawBar() {
    const { words } = this.data;
    const { id, sheet } = work.entry;
    const kept = work.safe ? words.kept : words.unkept;
    const status = this.remark || (id ? kept : sheet.rows.length ? words.example : "");
    const others = ownEntries().filter((entry) => entry.id !== id);
    const name = (entry) => entry.sheet.title.trim() || words.untitled;
    const shown = [status, id, work.done.length > 0 || work.unsettled, work.undone.length > 0 && !work.unsettled];
    this.noteTab();
    this.markResult();
    // Drawing anew would take the focus, or a click under way, from a button.
    if (same(this.barShows, [shown, others.map(name)])) return;
    this.barShows = [shown, others.map(name)];
    const button = (text, enabled, act) => {
      const onclick = () => enabled && this.act(act);
      return make("button", { type: "button", ariaDisabled: !enabled, onclick }, text);
    };
    const focused = [...this.bar.children].indexOf(document.activeElement);
    const links = others.map((entry) => button(name(entry), true, () => work.open(ownEntry(entry.id) ?? entry)));
    this.bar.replaceChildren(
      button(words.undo, shown[2], () => work.undo()),
      button(words.redo, shown[3], () => work.redo()),
      button(words.discard, id, () => this.discard()),
      make("span", { role: "status" }, status),
      links.length ? make("div", { className: "draft-others" }, words.others, ...links) : "",
    );
    this.bar.children[focused]?.focus();
  }

  act(change) {
    work.settle();
    change();
    this.show({ always: true });
  }

  discard() {
    const { id, sheet } = work.entry;
    const blank = { id: null, sheet: { ...sheet, rows: [], title: "" }, link: { instance: this.data.standard } };
    work.discard(ownEntries().findLast((entry) => entry.id !== id) ?? blank);
  }

  shortcut(event) {
    const pressed = (event.ctrlKey || event.metaKey) && !event.altKey && event.key?.toLowerCase();
    const keys = { z: event.shiftKey ? "redo" : "undo", y: "redo" };
    const move = { historyUndo: "undo", historyRedo: "redo" }[event.inputType] ?? keys[pressed];
    const elsewhere = event.target.matches?.("[type=text], [type=number]") && !this.host.contains(event.target);
    if (!move || elsewhere) return;
    event.preventDefault();
    this.act(() => work[move]());
  }

  // One edit travels at a time, so that each sets out from the address that the last one left.
  send() {
    work.settle();
    this.queued = Boolean(this.courier.waiting);
    if (!this.queued && (this.mustSend || !this.answered)) {
      const { id, sheet } = work.entry;
      this.courier.send({ version: this.data.version, own: id, sheet, opens: this.opens, shelf: shelfReport() });
      this.mustSend = false;
      this.opens = null;
    }
    this.drawBar();
  }

  // The chart is outdated from the first key until the run that answers the edit has ended.
  markResult() {
    const { dataset } = document.body;
    const away = serverState() === "away";
    if (!this.answered) dataset.draft = away ? "away" : this.courier.waiting ? "sent" : "typing";
    else if (serverState() === "idle") delete dataset.draft;
  }

  goOn() {
    if (this.courier.waiting || this.listening.signal.aborted) return;
    if (this.queued) this.send();
    if (this.courier.waiting) return;
    document.body.classList.remove("draft-waiting");
    const { target, event } = this.held ?? {};
    this.held = null;
    if (!target || performance.now() - event.timeStamp > PATIENCE_MS) return;
    // Whoever asks for the result of a faulty table should see the fault, not get an older instance.
    if (this.data.error && target.closest('[class*="st-key-result-"]')) return;
    const { ctrlKey, metaKey, shiftKey } = event;
    target.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true, ctrlKey, metaKey, shiftKey }));
  }

  // Links and downloads carry the instance as it was when they were drawn. So a click waits for the edit.
  hold(event) {
    if (!event.isTrusted || this.host.contains(event.target)) return;
    this.send();
    if (!this.courier.waiting) return;
    event.preventDefault();
    event.stopPropagation();
    // A list opens on a repeated click only if that goes to its arrow.
    const arrow = event.target.closest('[data-testid="stSelectbox"]')?.querySelector("button[aria-haspopup]");
    this.held = { target: arrow ?? event.target.closest("a, button") ?? event.target, event };
    document.body.classList.add("draft-waiting");
  }

  // A drag or a pick from a list cannot be repeated later, and it would bring back the address from before the edit.
  holdPress(event) {
    if (!event.target.closest?.('[data-testid="stSlider"], [data-testid="stSelectbox"]')) return;
    this.send();
    if (this.courier.waiting) event.stopPropagation();
  }

  instanceInAddress() {
    const address = new URLSearchParams(location.search);
    return this.data.params.map((name) => address.get(name)).filter(Boolean);
  }

  noteTab() {
    TAB.write(JSON.stringify({ id: work.entry.id, instance: JSON.stringify(this.instanceInAddress()) }));
  }

  close() {
    this.listening.abort();
    this.courier.close();
    document.body.classList.remove("draft-waiting");
    delete document.body.dataset.draft;
    this.table.close();
    this.bar.remove();
  }
}

function tabRecord() {
  try {
    return JSON.parse(TAB.read());
  } catch {
    return null;
  }
}

export default function (component) {
  const host = component.parentElement;
  host.draft ??= new Draft(host);
  host.draft.update(component);
  return () => {
    host.draft?.close();
    delete host.draft;
  };
}
