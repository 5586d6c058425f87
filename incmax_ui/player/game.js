// Ordering the elements by hand. Python has listed the outcome of every set; this only looks them up.

const NAMES_SHOWN = 12;

export class Game {
  constructor(table, box, onChange) {
    this.table = table;
    this.box = box;
    this.onChange = onChange;
    this.preset([]);
    // A pipe is too thin for a finger.
    for (const wire of box.querySelectorAll("[data-el] .wire")) {
      wire.parentNode.appendChild(wire.cloneNode()).setAttribute("class", "hit");
    }
  }

  preset(names) {
    this.order = names.map((name) => this.table.names.indexOf(name));
    this.touched = false;
  }

  get isOnShow() {
    return !this.touched && this.order.length === this.table.names.length;
  }

  click(target) {
    const { el, kind, move } = target.closest("[data-el], [data-kind], [data-move]")?.dataset ?? {};
    if (!(el || kind || move)) return;
    // An order on show is continued. If that cannot be, it makes way for the student's own.
    if (this.isOnShow || (!this.touched && this.order.includes(Number(el)))) this.order = move ? this.order : [];
    const element = kind ? this.nextOf(Number(kind)) : Number(el);
    if (move === "reset") this.order = [];
    else if (move === "undo" || (el && element === this.order.at(-1))) this.order.pop();
    else if (element >= 0 && !this.order.includes(element)) this.order.push(element);
    this.touched = true;
    this.onChange();
  }

  // The first element of this kind that is still to be placed, or −1.
  nextOf(kind) {
    const placed = this.isOnShow ? [] : this.order;
    return this.table.kinds.findIndex((own, element) => own === kind && !placed.includes(element));
  }

  // The outcome after 0, 1, 2, … elements of the order.
  outcomes() {
    const { kinds, strides, states, outcomes } = this.table;
    const found = [outcomes[states[0]]];
    let state = 0;
    for (const element of this.order) {
      state += strides[kinds[element]];
      found.push(outcomes[states[state]]);
    }
    return found;
  }

  apply(frame) {
    const { names, says, best } = this.table;
    const outcomes = this.outcomes();
    const worst = outcomes.reduce((a, b) => (b.rank > a.rank ? b : a));
    const now = outcomes.at(-1);
    const laid = this.order.map((element) => names[element]);
    const vars = {
      ...worst,
      now: now.value,
      tip: laid.length ? [[now.C, now.value_y]] : [],
      path: outcomes.map(({ C, value_y }) => [C, value_y]),
      order: laid.length > NAMES_SHOWN ? `…, ${laid.slice(-NAMES_SHOWN).join(", ")}` : laid.join(", "),
    };
    const shown = { ...frame, vars: { ...frame.vars, ...vars } };
    if (frame.touring && !this.touched) return shown;
    let say = worst.rank ? says.behind : says.level;
    if (laid.length === names.length) say += worst.rank === best ? says.best : says.beatable;
    if (frame.hidden.includes("chart")) return { ...shown, say: frame.say + says.plain };
    return { ...shown, say: laid.length ? say : says.empty, marks: frame.ownMarks };
  }

  show() {
    const { names, kinds } = this.table;
    const { earning } = this.outcomes().at(-1);
    const placed = new Set(this.order);
    // Of each kind, the first so many earn the value.
    const used = new Set(earning.flatMap((count, kind) => this.order.filter((e) => kinds[e] === kind).slice(0, count)));
    const incomplete = new Set(kinds.filter((_, element) => !placed.has(element)));
    for (const node of this.box.querySelectorAll("[data-el]")) {
      const element = Number(node.dataset.el);
      node.classList.toggle("in", placed.has(element));
      node.classList.toggle("used", used.has(element));
      node.classList.toggle("whole", !incomplete.has(kinds[element]));
    }
    for (const button of this.box.querySelectorAll("[data-kind]")) {
      const kind = Number(button.dataset.kind);
      const next = this.nextOf(kind);
      button.textContent = names[next < 0 ? kinds.lastIndexOf(kind) : next];
      button.setAttribute("aria-disabled", next < 0);
    }
    for (const button of this.box.querySelectorAll("[data-move]")) button.setAttribute("aria-disabled", !placed.size);
  }
}
