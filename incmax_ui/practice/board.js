// Builds a chain from lines, without a rerun. Python marks it, and sends back the steps that hold.

class Board {
  constructor(root, chain) {
    this.root = root;
    this.history = [chain];
    this.gap = chain.length; // where the next line goes
    this.lines = new Map([...root.querySelectorAll(".pr-pool button")].map((button) => [button.dataset.line, button]));
    for (const [name, button] of this.lines) button.onclick = () => this.toggle(name);
    this.find("[data-undo]").onclick = () => this.undo();
    this.find("[data-reset]").onclick = () => this.change([]);
    this.find("[data-skip]").onclick = () => {
      this.draw();
      this.find("[data-check]").focus({ preventScroll: true });
    };
  }

  find(selector) {
    return this.root.querySelector(selector);
  }

  get chain() {
    return this.history.at(-1);
  }

  toggle(name) {
    const place = this.chain.indexOf(name);
    if (place >= 0) this.change(this.chain.toSpliced(place, 1), place);
    else this.change(this.chain.toSpliced(this.gap, 0, name));
  }

  change(chain, gap) {
    if (chain.join() === this.chain.join()) return;
    this.history.push(chain);
    this.draw(gap);
  }

  undo() {
    if (this.history.length > 1) this.history.pop();
    // A chain that came back from the server has no history here.
    else this.history = [this.chain.slice(0, -1)];
    this.draw();
  }

  row(name) {
    const row = this.find("template").content.firstElementChild.cloneNode(true);
    const button = row.querySelector("button");
    const original = this.lines.get(name);
    row.dataset.chosen = name;
    button.setAttribute("aria-label", original.getAttribute("aria-label"));
    button.append(original.firstElementChild.cloneNode(true));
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
      button.setAttribute("aria-pressed", this.chain.includes(name));
      button.dataset.place = this.chain.indexOf(name) + 1;
    }
    this.drawMark();
  }

  // A mark shows only beside the chain that it was given for.
  get mark() {
    return this.marked?.answer === this.chain.join(" ") ? this.marked : null;
  }

  drawMark() {
    const marked = this.mark;
    this.root.dataset.mark = marked ? marked.correct : "none";
    for (const [k, row] of this.root.querySelectorAll("[data-step]").entries()) {
      const step = marked?.steps[k];
      const faulty = k === marked?.steps.length;
      row.classList.toggle("pr-faulty", faulty);
      row.querySelector(".pr-relation").textContent = step ? step[0] : "≤";
      const reason = step ? `✓ ${step[1]}` : "";
      row.querySelector(".pr-reason").textContent = faulty ? this.root.dataset.fault : reason;
    }
  }
}

export default function ({ data, parentElement: host, setTriggerValue }) {
  if (host.board?.html !== data.html) {
    host.board?.root.remove();
    host.insertAdjacentHTML("beforeend", data.html);
    host.board = new Board(host.lastElementChild, data.marked?.answer.split(" ") ?? []);
    host.board.html = data.html;
  }
  const board = host.board;
  board.marked = data.marked;
  board.find("[data-check]").onclick = () => setTriggerValue("check", { answer: board.chain.join(" ") });
  board.draw(board.mark?.gap ? board.mark.steps.length : board.gap);
}
