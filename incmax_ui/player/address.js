// The only script that reads or writes the address. An entry of the history is one screen: a choice, which Python
// reads, and a place in what that shows, which the player reads. A new place replaces the entry; a new choice adds one.

const INPUT = ["answer", "order"];
const PLACE = ["C", "step", "line", "beat", "show", "route", ...INPUT];
// With another value of one of these, a place means nothing any more.
const SUBJECT = ["instance", "data", "view"];
// But these still do.
const HABITS = ["show", "route"];
const EMBEDDING = ["embed", "embed_options"];
// The lesson's file has these in its hash, as in #NAME&answer=2.
const IN_HASH = ["beat", ...INPUT];
// Browsers limit how often the address may change. So quick steps share one write, and a refused one is tried again.
const [QUIET_MS, RETRY_MS] = [70, 3000];

const { pushState, replaceState } = history;

/** Of a parameter that is there twice, Python reads the last.
 * @type {(query: URLSearchParams | Query, others: string[]) => string} */
function without(query, others) {
  const entries = Object.entries(query instanceof URLSearchParams ? Object.fromEntries(query) : query);
  return JSON.stringify(entries.filter(([name]) => !others.includes(name)).sort());
}

/** Its events are "leave", "arrive" and "write". */
class Address extends EventTarget {
  /** The browser's own address may lag behind this one, or refuse it. */
  url = new URL(location.href);
  written = location.href;
  /** The screen may still be that of another address. Until that is over, nothing on it may write. */
  arriving = false;
  inHash = false;
  hasServer = false;
  /** The server is still to hear of an address that was refused. */
  refreshIsDue = false;
  /** The last run that was for another address. */
  missed = "";

  constructor() {
    super();
    addEventListener("popstate", ({ state }) => state === "refresh" || this.follow());
  }

  /** @param {string} name */
  read(name) {
    const hashed = this.inHash && IN_HASH.includes(name);
    return (hashed ? this.hashed() : this.url.searchParams).getAll(name).at(-1) || null;
  }

  hashed() {
    return new URLSearchParams(`beat=${this.url.hash.slice(1)}`);
  }

  /** @param {Query} params */
  with(params) {
    const [url, hashed] = [new URL(this.url), this.hashed()];
    for (const [name, value] of Object.entries(params)) {
      const query = this.inHash && IN_HASH.includes(name) ? hashed : url.searchParams;
      if (value === this.read(name)) continue;
      if (value || (query === hashed && name === "beat")) query.set(name, value ?? "");
      else query.delete(name);
    }
    if (this.inHash) url.hash = String(hashed).replace("beat=", "");
    return url;
  }

  /** Changes this entry. Writing is slow, so the picture goes first.
   * @param {Query} params */
  note(params) {
    if (this.arriving) return;
    this.url = this.with(params);
    this.writeIn(QUIET_MS);
  }

  /** @param {number} delay */
  writeIn(delay) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.write(), delay);
  }

  get isWritten() {
    return this.url.href === location.href;
  }

  write(how = replaceState) {
    clearTimeout(this.timer);
    // If the user has changed the address meanwhile, that event is on its way.
    if (this.isWritten || this.written !== location.href) return;
    try {
      how.call(history, null, "", this.url);
    } catch {
      return this.writeIn(RETRY_MS);
    }
    this.written = location.href;
    this.dispatchEvent(new Event("write"));
    if (this.refreshIsDue) this.refresh();
  }

  /** Takes over the browser's address, as after Back. */
  follow() {
    // In the app a hash is only an anchor, such as “Skip to main content”, and Streamlit runs nothing for it.
    const isAnchor = this.hasServer && location.href.split("#")[0] === this.written.split("#")[0];
    clearTimeout(this.timer);
    [this.url, this.written] = [new URL(location.href), location.href];
    if (!isAnchor) this.leave();
  }

  leave() {
    this.arriving = true;
    this.dispatchEvent(new Event("leave"));
  }

  /** The screen is this address's now.
   * @param {Query} [assumed] What the page has taken the address to mean. */
  arrive(assumed = {}) {
    this.arriving = false;
    this.note(assumed);
    this.write();
    this.dispatchEvent(new Event("arrive"));
  }

  /** Another view of an exported file, which needs no entry of its own.
   * @type {(view: string, query: string) => void} */
  turnTo(view, query) {
    Object.assign(this.url, { hash: view, search: query });
    this.write();
    this.leave();
  }

  /** Opens a page of the app without loading the app anew.
   * @param {string} href */
  go(href, { replacing = false } = {}) {
    const url = new URL(href, this.url);
    for (const name of EMBEDDING) {
      url.searchParams.delete(name);
      for (const value of this.url.searchParams.getAll(name)) url.searchParams.append(name, value);
    }
    this.write();
    this.url = url;
    this.write(replacing ? replaceState : pushState);
    if (!this.isWritten) return location.assign(url);
    this.leave();
    this.refresh();
  }

  /** Has the server run this address. Streamlit follows it as it does after Back. */
  refresh() {
    this.refreshIsDue = false;
    this.write();
    this.refreshIsDue = !this.isWritten;
    if (this.isWritten) dispatchEvent(new PopStateEvent("popstate", { state: "refresh" }));
  }

  /** Streamlit writes Python's changes into the address, unaware of the place and of how late it is. They pass through here. */
  superviseStreamlit() {
    this.hasServer = true;
    for (const how of [pushState, replaceState]) {
      /** @type {History["pushState"]} */
      const supervised = (state, title, href) => {
        // Streamlit's own writes carry an object.
        if (state) this.takeChoice(new URL(href ?? "", this.url), how === replaceState);
        else how.call(history, state, title, href);
      };
      history[how === pushState ? "pushState" : "replaceState"] = supervised;
    }
    this.leave();
  }

  /** Streamlit changes the page, or replaces an entry, only if Back or a link has come between a run and its answer.
   * @type {(url: URL, replacing: boolean) => void} */
  takeChoice(url, replacing) {
    if (url.pathname !== this.url.pathname) return;
    if (replacing && this.arriving) return void setTimeout(() => this.refresh());
    if (without(url.searchParams, PLACE) === without(this.url.searchParams, PLACE)) return;
    const stays = SUBJECT.every((name) => url.searchParams.get(name) === this.read(name));
    for (const name of PLACE) {
      // Python may name the beat on which a new subject opens.
      if (!stays && name === "beat") continue;
      const kept = (stays || HABITS.includes(name)) && !INPUT.includes(name) && this.read(name);
      if (kept) url.searchParams.set(name, kept);
      else url.searchParams.delete(name);
    }
    this.write();
    this.url = url;
    this.write(pushState);
    if (!stays) this.leave();
  }

  /** A run has ended. If it was for another address, the server is told of this one, but never twice in vain.
   * @param {Shown} shown */
  confirm({ page, pages, asked, assumed, reads_place }) {
    const others = reads_place ? EMBEDDING : [...PLACE, ...EMBEDDING];
    const here = without(this.url.searchParams, others);
    const name = this.url.pathname.split("/").findLast(Boolean) ?? "";
    const samePage = page === (pages.includes(name) ? name : "");
    const fits = samePage && [asked, { ...asked, ...assumed }].some((query) => without(query, others) === here);
    const missed = fits ? "" : JSON.stringify([page, asked, this.url]);
    if (fits) this.arrive(assumed);
    else if (missed !== this.missed) this.refresh();
    this.missed = missed;
  }

  /** A link to another page. With `keep`, that shows the same instance, β and ties.
   * @type {(href: string, keep: boolean) => string} */
  leadingTo(href, keep) {
    if (!keep) return href;
    const [page, query] = href.split("?");
    const params = new URLSearchParams(this.url.search);
    for (const name of [...PLACE, "view"]) params.delete(name);
    for (const [name, value] of new URLSearchParams(query)) params.set(name, value);
    return `${page}?${params}`;
  }

  /** Community Cloud shows the app in a frame at this path, and a link should lead to the page around that frame. */
  get isInCloud() {
    return this.url.pathname.includes("/~/+/");
  }

  /** For another visitor. A page that is written into its frame has none.
   * @param {Query} params */
  link(params) {
    const url = this.with(params);
    url.pathname = url.pathname.replace("/~/+/", "/");
    for (const name of EMBEDDING) url.searchParams.delete(name);
    url.search = url.search.replaceAll("%2C", ",");
    return /^(https?|file):/.test(url.protocol) ? url.href : null;
  }
}

export const address = new Address();
