// Keeps the step in the page's address, with no rerun, so that a reload or a copied link comes back to it.

class Address {
  constructor() {
    this.writtenAt = -Infinity;
  }

  read(name) {
    return new URLSearchParams(location.search).get(name);
  }

  with(params) {
    const url = new URL(location.href);
    for (const [name, value] of Object.entries(params)) {
      if (value) url.searchParams.set(name, value);
      else url.searchParams.delete(name);
    }
    return url;
  }

  // Browsers limit how often the address may change, so quick steps share one write.
  write(params) {
    this.cancel();
    const page = location.pathname;
    const wait = this.writtenAt + 120 - performance.now();
    if (wait > 0) this.timer = setTimeout(() => location.pathname === page && this.writeNow(params), wait);
    else this.writeNow(params);
  }

  writeNow(params) {
    this.cancel();
    this.writtenAt = performance.now();
    try {
      history.replaceState(history.state, "", this.with(params));
    } catch {
      // A sandboxed frame may refuse. Copying the link still works.
    }
  }

  cancel() {
    clearTimeout(this.timer);
  }

  // Community Cloud shows the app in a frame at /~/+/; a link should lead to the page around that frame.
  link(params) {
    const url = this.with(params);
    url.pathname = url.pathname.replace("/~/+/", "/");
    return url.href;
  }
}
