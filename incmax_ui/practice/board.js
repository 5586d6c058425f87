// Builds a chain from lines, without a rerun. Python marks it, and sends back the steps that hold.

export class Board {
  /** Where the next line goes. */
  gap = 0;

  /** @param {HTMLElement} root
   * @param {string} answer
   * @param {() => void} onChange */
  constructor(root, answer, onChange) {
    this.root = root;
    this.onChange = onChange;
    const pool = this.find(".pr-pool").querySelectorAll("button");
    this.lines = new Map([...pool].map((button) => [button.dataset.line ?? "", button]));
    this.history = [answer.split(" ").filter((name) => this.lines.has(name))];
    for (const [name, button] of this.lines) button.onclick = () => this.toggle(name);
    this.find("[data-undo]").onclick = () => this.undo();
    this.find("[data-reset]").onclick = () => this.change([]);
    this.find("[data-skip]").onclick = () => {
      this.draw();
      this.find("[data-check]").focus({ preventScroll: true });
    };
  }

  /** @param {string} selector */
  find(selector, parent = this.root) {
    return /** @type {HTMLElement} */ (parent.querySelector(selector));
  }

  get chain() {
    return this.history[this.history.length - 1];
  }

  get answer() {
    return this.chain.join(" ");
  }

  /** @param {Marked | null} marked */
  show(marked) {
    this.marked = marked;
    this.draw(this.mark?.gap ? this.mark.steps.length : this.gap);
  }

  /** @param {string} name */
  toggle(name) {
    const place = this.chain.indexOf(name);
    if (place >= 0) this.change(this.chain.toSpliced(place, 1), place);
    else this.change(this.chain.toSpliced(this.gap, 0, name));
  }

  /** @type {(chain: string[], gap?: number) => void} */
  change(chain, gap) {
    if (chain.join() === this.chain.join()) return;
    this.history.push(chain);
    this.draw(gap);
  }

  undo() {
    if (this.history.length > 1) this.history.pop();
    // A chain that was kept from an earlier visit has no history here.
    else this.history = [this.chain.slice(0, -1)];
    this.draw();
  }

  /** @param {string} name */
  row(name) {
    const template = /** @type {HTMLTemplateElement} */ (this.find("template"));
    const row = /** @type {HTMLElement} */ (template.content.children[0].cloneNode(true));
    const button = this.find("button", row);
    const original = this.find(`.pr-pool [data-line="${name}"]`);
    row.dataset.chosen = name;
    button.ariaLabel = original.ariaLabel;
    button.append(original.children[0].cloneNode(true));
    button.onclick = () => {
      this.toggle(name);
      original.focus({ preventScroll: true });
    };
    return row;
  }

  draw(gap = this.chain.length) {
    this.gap = gap;
    for (const row of this.root.querySelectorAll("[data-chosen]")) row.remove();
    const rows = this.chain.map((name) => this.row(name));
    this.find(".pr-open").before(...rows.slice(0, gap));
    this.find(".pr-open").after(...rows.slice(gap));
    this.find("span.pr-slot").hidden = gap < rows.length;
    this.find("[data-skip]").hidden = gap === rows.length;
    for (const [name, button] of this.lines) {
      button.ariaPressed = String(this.chain.includes(name));
      button.dataset.place = String(this.chain.indexOf(name) + 1);
    }
    this.onChange();
  }

  // A mark shows only beside the chain that it was given for.
  get mark() {
    return this.marked?.understood && this.marked.answer === this.answer ? this.marked : null;
  }

  drawMark() {
    const marked = this.mark;
    for (const [k, row] of this.root.querySelectorAll("[data-step]").entries()) {
      const step = marked?.steps[k];
      const faulty = k === marked?.steps.length && !marked.correct;
      row.classList.toggle("pr-faulty", faulty);
      row.querySelector(".pr-relation")?.replaceChildren(step ? step[0] : "≤");
      const reason = step ? `✓ ${step[1]}` : "";
      row.querySelector(".pr-reason")?.replaceChildren((faulty && this.root.dataset.fault) || reason);
    }
  }
}
