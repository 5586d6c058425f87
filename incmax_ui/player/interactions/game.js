// Ordering the elements by hand. Python has listed the outcome of every set; this only looks them up.
// The input is the student's own order, as the numbers of its elements.

const NAMES_SHOWN = 12;

/** The student's order, or else the one that the beat has laid.
 * @type {(table: Game, frame: Frame) => number[]} */
const orderOf = ({ names }, { position, beat }) =>
  position.input.order ?? beat?.order.map((name) => names.indexOf(name)) ?? [];

/** A whole order that the beat has laid makes way for the student's own.
 * @type {(table: Game, frame: Frame) => number[]} */
function orderToContinue(table, frame) {
  const order = orderOf(table, frame);
  return !frame.position.input.order && order.length === table.names.length ? [] : order;
}

/** The first element of this kind that is still to be placed, or −1.
 * @type {(table: Game, order: number[], kind: number) => number} */
const nextOfKind = ({ kinds }, order, kind) =>
  kinds.findIndex((own, element) => own === kind && !order.includes(element));

/** The outcome after 0, 1, 2, … elements of the order.
 * @type {(table: Game, order: number[]) => Values[]} */
function outcomesOf({ kinds, strides, states, outcomes }, order) {
  const found = [outcomes[states[0]]];
  let state = 0;
  for (const element of order) {
    state += strides[kinds[element]];
    found.push(outcomes[states[state]]);
  }
  return found;
}

/** @type {(table: Game, frame: Frame, data: Gesture["data"]) => number[]} */
function orderAfter(table, frame, { el, kind, move }) {
  if (move) return move === "undo" ? orderOf(table, frame).slice(0, -1) : [];
  const order = orderToContinue(table, frame);
  const ofKind = table.in_turn && el && !order.includes(Number(el)) ? table.kinds[Number(el)] : kind;
  const element = ofKind === undefined ? Number(el) : nextOfKind(table, order, Number(ofKind));
  if (element < 0) return order;
  if (!order.includes(element)) return [...order, element];
  if (!frame.position.input.order) return [element];
  return element === order.at(-1) ? order.slice(0, -1) : order;
}

/** On an order whose ratio can change no more.
 * @type {(table: Game, rank: number) => string} */
function verdict({ says, best, target }, rank) {
  if (rank === best) return says.best;
  return rank < target ? says.won : says.beatable;
}

/** @type {Interaction} */
export const game = {
  hear({ kind, data }, frame) {
    const table = frame.deck.game;
    if (!table || kind !== "click" || !(data.el || data.kind || data.move)) return;
    return { type: "input", name: "order", value: orderAfter(table, frame, data) };
  },

  apply(frame) {
    const table = frame.deck.game;
    if (!table) return frame;
    const { names, says } = table;
    const order = orderOf(table, frame);
    const outcomes = outcomesOf(table, order);
    const worst = outcomes.reduce((a, b) => (b.rank > a.rank ? b : a));
    const now = outcomes[order.length];
    const laid = order.map((element) => names[element]);
    const vars = {
      ...worst,
      remark: now.remark,
      tip: laid.length ? [[now.C, now.value_y]] : [],
      path: outcomes.map(({ C, value_y }) => [C, value_y]),
      order: laid.length > NAMES_SHOWN ? `…, ${laid.slice(-NAMES_SHOWN).join(", ")}` : laid.join(", "),
    };
    const shown = { ...frame, vars: { ...frame.vars, ...vars } };
    if (frame.beat && !frame.position.input.order) return shown;
    if (frame.hidden.includes("chart")) return laid.length ? { ...shown, say: frame.say + says.plain } : shown;
    const say = (worst.rank ? says.behind : says.level) + (now.final ? verdict(table, worst.rank) : says.unfinished);
    return { ...shown, say: laid.length ? say : says.empty, marks: frame.stepMarks };
  },

  foresee({ deck }) {
    const all = [...(deck.game?.names.keys() ?? [])];
    const lengths = [1, 2, 3, all.length].filter((length) => length && length <= all.length);
    return [all, [...all].reverse()].flatMap((order) => lengths.map((length) => ({ order: order.slice(0, length) })));
  },

  show(root, frame) {
    const table = frame.deck.game;
    if (!table) return;
    widenPipes(root);
    showElements(root, table, orderOf(table, frame));
    for (const button of root.querySelectorAll("[data-kind]")) {
      const kind = Number(button.getAttribute("data-kind"));
      const next = nextOfKind(table, orderToContinue(table, frame), kind);
      button.textContent = table.names[next < 0 ? table.kinds.lastIndexOf(kind) : next];
      button.setAttribute("aria-disabled", String(next < 0));
    }
    for (const button of root.querySelectorAll("[data-move]"))
      button.setAttribute("aria-disabled", String(!orderOf(table, frame).length));
  },
};

/** A pipe is too thin for a finger.
 * @param {HTMLElement} root */
function widenPipes(root) {
  if (root.querySelector("[data-el] .hit")) return;
  for (const wire of root.querySelectorAll("[data-el] .wire")) {
    const hit = /** @type {Element} */ (wire.cloneNode());
    hit.setAttribute("class", "hit");
    wire.parentNode?.append(hit);
  }
}

/** @type {(root: HTMLElement, table: Game, order: number[]) => void} */
function showElements(root, table, order) {
  const { kinds } = table;
  /** @type {number[]} */
  const earning = outcomesOf(table, order)[order.length].earning;
  const placed = new Set(order);
  // Of each kind, the first so many earn the value.
  const used = new Set(earning.flatMap((count, kind) => order.filter((e) => kinds[e] === kind).slice(0, count)));
  const incomplete = new Set(kinds.filter((_, element) => !placed.has(element)));
  for (const node of root.querySelectorAll("[data-el]")) {
    const element = Number(node.getAttribute("data-el"));
    node.classList.toggle("in", placed.has(element));
    node.classList.toggle("used", used.has(element));
    node.classList.toggle("whole", !incomplete.has(kinds[element]));
  }
}
