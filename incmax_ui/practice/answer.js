// A student's answer to one problem. The browser keeps it; Python marks it.

import { keyed, onServerState, serverState } from "../shell/streamlit.js";
import { Board } from "./board.js";
import { ticksOf, Work } from "./work.js";

/** @import { Courier } from "../shell/streamlit.js" */

// Text fields or options. Like a Board, it has an `answer` and shows the mark given for it.
class Fields {
  /** @param {HTMLElement} root
   * @param {string} answer
   * @param {() => void} onChange */
  constructor(root, answer, onChange) {
    this.root = root;
    const inputs = [...root.querySelectorAll("input")];
    this.texts = inputs.filter(({ type }) => type === "text");
    this.options = inputs.filter(({ type }) => type === "radio");
    const parts = answer.split("|");
    for (const [k, field] of this.texts.entries()) field.value = parts[k] ?? "";
    for (const option of this.options) option.checked = option.value === answer;
    root.oninput = onChange;
  }

  get answer() {
    const typed = this.texts.map((field) => field.value.replaceAll("|", " "));
    return this.options.find(({ checked }) => checked)?.value ?? typed.join("|");
  }

  drawMark() {
    const [now, then] = [this.answer.split("|"), this.marked?.answer.split("|")];
    for (const [k, field] of this.texts.entries()) {
      const { correct, passed, understood } = (now[k] === then?.[k] && this.marked) || { passed: 0 };
      const wrong = understood && k === passed ? "wrong" : "";
      field.parentElement?.setAttribute("data-state", correct || k < passed ? "right" : wrong);
    }
  }

  /** @param {Marked | null} marked */
  show(marked) {
    this.marked = marked;
    this.drawMark();
    if (this.root.contains(document.activeElement)) this.texts[marked?.passed ?? -1]?.focus();
  }
}

export class Answer {
  /** @type {Values} */
  data = {};

  /** @param {HTMLElement} host
   * @param {Courier} courier
   * @param {AbortSignal} signal */
  constructor(host, courier, signal) {
    this.host = host;
    this.courier = courier;
    onServerState(() => this.draw(), signal);
    // The worked solution is Streamlit's, and opens without a rerun. Its toggle event may come too late for a reload.
    const observer = new MutationObserver(() => this.noteSolution());
    observer.observe(document.body, { subtree: true, attributeFilter: ["open"] });
    signal.addEventListener("abort", () => observer.disconnect());
  }

  /** @param {Values} data */
  update(data) {
    this.data = data;
    if (!this.input) this.open();
    this.store();
  }

  get work() {
    return new Work(this.data.seed, this.data.kind);
  }

  noteSolution() {
    const { seed, kind } = this.data;
    const solution = document.querySelector(keyed(`solution-${seed}-${kind}`));
    if (solution?.querySelector("details[open]")) this.work.note({ opened: true });
  }

  open() {
    const { html, marked } = this.data;
    this.host.insertAdjacentHTML("beforeend", html);
    this.form = /** @type {HTMLElement} */ (this.host.lastElementChild);
    const Input = this.form.matches(".pr-board") ? Board : Fields;
    this.input = new Input(this.form, this.work.draft || this.work.right || (marked?.answer ?? ""), () => this.store());
    this.input.show(this.mark ?? marked);
    this.form.onsubmit = (event) => {
      event.preventDefault();
      this.check();
    };
  }

  async check() {
    const verdict = this.courier.ask({ answer: this.input?.answer, ticks: ticksOf(this.data.seed) });
    this.draw();
    this.input?.show((await verdict).marked);
    // On a phone the verdict, which Streamlit draws next, is below the screen.
    setTimeout(() => document.querySelector(keyed("verdict"))?.scrollIntoView({ block: "nearest" }), 300);
  }

  /** A verdict holds only for the answer that it was given for. Of an earlier visit's, only the tick is left.
   * @returns {Marked | null} */
  get mark() {
    const answer = this.input?.answer;
    if (this.data.marked?.answer === answer) return this.data.marked;
    if (!answer || answer !== this.work.right) return null;
    return { answer, correct: true, understood: true, steps: [], gap: false, passed: -1 };
  }

  store() {
    this.work.draft = this.mark?.correct ? "" : (this.input?.answer ?? "");
    this.input?.drawMark();
    this.draw();
  }

  draw() {
    this.form?.setAttribute("data-mark", String(this.mark?.correct ?? "none"));
    const earlier = this.work.right ? "kept" : "lost";
    this.form?.setAttribute("data-earlier", this.work.solved && !this.data.marked ? earlier : "no");
    this.form?.setAttribute("data-waiting", this.courier.waiting ? serverState() : "no");
  }
}
