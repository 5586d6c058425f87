// Carries the typed table to the server, and keeps it in this tab for a reload. draft.py is the other side.

const STORE = "incmax draft";
const PATIENCE_MS = 20_000;

class Draft {
  constructor(host) {
    this.host = host;
    this.listening = new AbortController();
    const options = { capture: true, signal: this.listening.signal };
    window.addEventListener("click", (event) => this.hold(event), options);
    for (const type of ["pointerdown", "mousedown", "touchstart"]) {
      window.addEventListener(type, (event) => this.holdSlider(event), options);
    }
    host.addEventListener("input", () => this.store(), { signal: this.listening.signal });
    window.addEventListener("pagehide", () => this.stored() && this.storeHere(), options);
  }

  // Streamlit calls this with every answer. Only a new version may touch what is typed.
  update(data, setStateValue) {
    this.data = data;
    this.setStateValue = setStateValue;
    if (data.version !== this.version) this.open();
    this.table.node.classList.toggle("faulty", data.faulty);
    if (data.received === this.awaited) this.awaited = null;
    this.storeHere();
    // Let Streamlit finish drawing the answer first.
    setTimeout(() => this.goOn());
  }

  open() {
    const { sheet, version, first, words } = this.data;
    const kept = this.stored();
    const resumes = kept && (kept.version === version || (first && kept.instance === this.instanceInAddress()));
    this.version = version;
    this.sent = JSON.stringify(sheet);
    this.awaited = null;
    const old = this.table;
    this.table = new DraftTable(resumes ? kept.sheet : sheet, words, () => this.send());
    old?.node.remove();
    this.host.append(this.table.node);
    this.instance = this.instanceInAddress();
    this.send();
  }

  // One edit travels at a time, so that each sets out from the address that the last one left.
  send() {
    const { sheet } = this.table;
    const typed = JSON.stringify(sheet);
    this.store();
    if (this.awaited) {
      this.queued = true;
    } else if (typed !== this.sent) {
      this.sent = typed;
      this.awaited = `${Date.now()} ${Math.random()}`;
      this.setStateValue("edit", { id: this.awaited, version: this.version, sheet });
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.giveUp(), PATIENCE_MS);
    }
  }

  giveUp() {
    if (!this.awaited) return;
    this.awaited = null;
    this.sent = null;
    this.held = null;
    this.goOn();
  }

  goOn() {
    if (this.awaited || this.listening.signal.aborted) return;
    if (this.queued) {
      this.queued = false;
      this.send();
      if (this.awaited) return;
    }
    document.body.classList.remove("draft-waiting");
    const { target, event } = this.held ?? {};
    this.held = null;
    // Whoever asks for the result of a faulty table should see the fault, not get an older instance.
    if (!target || (this.data.faulty && target.closest('[class*="st-key-result-"]'))) return;
    target.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true, ...modifiers(event) }));
  }

  // Links and downloads carry the instance as it was when they were drawn. So a click waits for the edit.
  hold(event) {
    if (!event.isTrusted || this.host.contains(event.target)) return;
    this.send();
    if (!this.awaited) return;
    event.preventDefault();
    event.stopPropagation();
    this.held = { target: event.target.closest("a, button") ?? event.target, event };
    document.body.classList.add("draft-waiting");
  }

  // A drag cannot be repeated later, and it would bring back the address from before the edit.
  holdSlider(event) {
    if (!event.target.closest?.('[data-testid="stSlider"]')) return;
    this.send();
    if (this.awaited) event.stopPropagation();
  }

  instanceInAddress() {
    const address = new URLSearchParams(location.search);
    return JSON.stringify(this.data.params.map((name) => address.get(name)));
  }

  storeHere() {
    this.instance = this.instanceInAddress();
    this.store();
  }

  store() {
    const { version, instance, table } = this;
    try {
      sessionStorage.removeItem(STORE);
      sessionStorage.setItem(STORE, JSON.stringify({ version, instance, sheet: table.sheet }));
    } catch {
      // The browser may refuse or be full. Then only the address outlives a reload.
    }
  }

  stored() {
    try {
      return JSON.parse(sessionStorage.getItem(STORE));
    } catch {
      return null;
    }
  }

  close() {
    this.listening.abort();
    clearTimeout(this.timer);
    document.body.classList.remove("draft-waiting");
    this.table.node.remove();
  }
}

function modifiers({ ctrlKey, metaKey, shiftKey }) {
  return { ctrlKey, metaKey, shiftKey };
}

export default function ({ data, parentElement: host, setStateValue }) {
  host.draft ??= new Draft(host);
  host.draft.update(JSON.parse(new TextDecoder().decode(data)), setStateValue);
  return () => {
    host.draft?.close();
    delete host.draft;
  };
}
