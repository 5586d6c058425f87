// A table of plain text fields. Streamlit's own editor opens a field only after the first key, and drops quick keys.

import { make } from "../player/drawing/html.js";

/** @import { Draft } from "./draft.js" */

const ROW_HEIGHT = 32;
const ROWS_AROUND = 20; // only rows near the view exist, since a table may have many thousands

/** For a button under which the next thing moves up: a double click, or a key that is held, counts once.
 * @param {() => void} action */
export const once = (action) => ({
  onclick: (/** @type {MouseEvent} */ event) => event.detail > 1 || action(),
  onkeydown: (/** @type {KeyboardEvent} */ event) => !(event.repeat && event.key === "Enter"),
});

// Edits `sheet` in place, and tells the editor when something is `typed` and when it is time to `send`.
// There is always one more row than the sheet has, to type a new one into.
export class DraftTable {
  /** @type {number | null} The column where Tab was first pressed, and to which Enter returns. */
  home = null;
  /** @type {Map<number, HTMLElement>} */
  drawn = new Map();

  /** @param {Sheet} sheet
   * @param {Draft} editor */
  constructor(sheet, editor) {
    const { words } = editor.data;
    this.sheet = sheet;
    this.words = words;
    this.editor = editor;

    const headings = ["", ...sheet.columns, ""].map((name) => make("span", {}, name));
    this.body = make("div", { className: "draft-body" });
    this.view = make(
      "div",
      { className: "draft-view", role: "group", ariaLabel: words.table, onscroll: () => this.draw() },
      make("div", { className: "draft-row draft-head", ariaHidden: "true" }, ...headings),
      this.body,
    );
    this.view.style.setProperty("--columns", String(sheet.columns.length));
    this.view.style.setProperty("--row", `${ROW_HEIGHT}px`);

    const settings = Object.keys(sheet.settings).map((name) => this.setting(name, sheet.settings, name));
    const fields = make("div", { className: "draft-settings" }, this.setting(words.title, sheet, "title"), ...settings);
    this.node = make("div", { className: "draft", onchange: () => editor.send() }, fields, this.view);
    this.node.dataset.layout = sheet.layout;
    this.node.onpointerdown = () => {
      this.home = null;
    };
    this.draw();
  }

  get fields() {
    return [...this.node.querySelectorAll("input")];
  }

  place() {
    const at = this.node.contains(document.activeElement) ? document.activeElement?.getAttribute("data-at") : null;
    return { at, top: this.view.scrollTop };
  }

  /** @param {{ at?: string | null, top: number }} [place] */
  restore(place) {
    this.view.scrollTop = place?.top ?? 0;
    this.draw();
    this.fields.find((input) => input.dataset.at === place?.at)?.focus({ preventScroll: true });
  }

  // A field that is removed with the focus in it would still report a change.
  close() {
    this.node.onchange = null;
    this.node.remove();
  }

  /** Outlines the fields at these places, each [row, column] or [setting], or else the whole table.
   * @param {(string | number)[][] | null} places */
  blame(places) {
    this.blamed = places?.map((place) => place.join(" "));
    const inFields = places?.some((place) => typeof place.at(-1) === "string");
    this.node.classList.toggle("faulty", Boolean(places) && !inFields);
    for (const input of this.fields) this.label(input, input.dataset.at ?? "");
  }

  /** @type {(input: HTMLInputElement, at: string) => HTMLInputElement} */
  label(input, at) {
    input.dataset.at = at;
    input.ariaInvalid = String(this.blamed?.includes(at) ?? false);
    return input;
  }

  typed() {
    this.editor.typed();
    // A copy gets a title of its own, and a paste may bring settings.
    for (const input of this.fields.filter((field) => field.closest(".draft-settings"))) {
      input.value = this.sheet.settings[input.dataset.at ?? ""] ?? this.sheet.title;
    }
  }

  /** @type {(label: string, owner: Values, name: string) => HTMLElement} */
  setting(label, owner, name) {
    const input = make("input", { value: owner[name], autocomplete: "off" });
    input.oninput = () => {
      owner[name] = input.value;
      this.typed();
    };
    return make("label", {}, label[0].toUpperCase() + label.slice(1), this.label(input, name));
  }

  draw(around = Math.floor(this.view.scrollTop / ROW_HEIGHT)) {
    const count = this.sheet.rows.length + 1;
    const first = Math.max(around - ROWS_AROUND, 0);
    const end = Math.min(around + ROWS_AROUND, count);
    this.body.style.height = `${count * ROW_HEIGHT}px`;
    for (const [row, node] of this.drawn) {
      if ((row < first || row >= end) && !node.contains(document.activeElement)) {
        this.drawn.delete(row);
        node.remove();
      }
    }
    for (let row = first; row < end; row++) {
      if (this.drawn.has(row)) continue;
      // Tab follows the order in the document.
      const next = Math.min(...[...this.drawn.keys()].filter((other) => other > row));
      this.drawn.set(row, this.body.insertBefore(this.row(row), this.drawn.get(next) ?? null));
    }
  }

  redraw() {
    for (const field of this.fields) field.blur();
    this.drawn.clear();
    this.body.replaceChildren();
    this.draw();
  }

  /** @param {number} row */
  row(row) {
    const cells = this.sheet.columns.map((_, column) => this.cell(row, column));
    const label = `${this.words.remove} ${row + 1}`;
    const remove = make("button", { title: label, ariaLabel: label, ...once(() => this.remove(row)) }, "×");
    // Tab runs through the cells alone. From the keyboard, a row is removed by emptying it.
    remove.tabIndex = -1;
    const node = make("div", { className: "draft-row" }, make("span", {}, `${row + 1}`), ...cells, remove);
    node.style.top = `${row * ROW_HEIGHT}px`;
    return node;
  }

  /** @type {(row: number, column: number) => HTMLElement} */
  cell(row, column) {
    const input = make("input", {
      value: this.sheet.rows[row]?.[column] ?? "",
      ariaLabel: `${this.sheet.columns[column]}, ${this.words.row} ${row + 1}`,
      autocomplete: "off",
      spellcheck: false,
      onpaste: (/** @type {ClipboardEvent} */ event) => this.paste(event, row, column),
    });
    let before = "";
    input.onfocus = () => {
      before = input.value;
      input.select();
    };
    input.oninput = () => {
      this.write(row, column, input.value);
      this.draw(row);
      this.typed();
    };
    input.onkeydown = (event) => {
      if (event.isComposing) return;
      const step = { ArrowUp: -1, ArrowDown: 1, Enter: event.shiftKey ? -1 : 1 }[event.key];
      if (step) {
        event.preventDefault();
        this.focus(row + step, event.key === "Enter" ? (this.home ?? column) : column);
        this.home = null;
        this.editor.send();
      } else if (event.key === "Tab" && !event.shiftKey) {
        this.home = column + 1 < this.sheet.columns.length ? Math.min(this.home ?? column, column) : 0;
      } else if (event.key === "Escape" && input.value !== before) {
        input.value = before;
        this.write(row, column, before);
        this.typed();
      }
    };
    return this.label(input, `${row} ${this.sheet.columns[column]}`);
  }

  /** @type {(row: number, column: number, text: string) => void} */
  write(row, column, text) {
    const { rows, columns } = this.sheet;
    while (rows.length <= row) rows.push(columns.map(() => ""));
    rows[row][column] = text;
  }

  /** @type {(row: number, column: number) => void} */
  focus(row, column) {
    if (row < 0 || row > this.sheet.rows.length) return;
    this.draw(row);
    this.drawn.get(row)?.querySelectorAll("input")[column].focus();
  }

  /** @param {number} row */
  remove(row) {
    if (row >= this.sheet.rows.length) return;
    this.editor.settle();
    this.sheet.rows.splice(row, 1);
    this.typed();
    this.redraw();
    this.editor.send();
  }

  /** @type {(event: ClipboardEvent, row: number, column: number) => void} */
  paste(event, row, column) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!/[\t\r\n]/.test(text.replace(/\r?\n$/, ""))) return;
    event.preventDefault();
    this.editor.paste(text, row, column);
  }

  /** Writes what the server has read in a paste.
   * @type {(row: number, patch: Patch) => void} */
  patch(row, { rows, settings }) {
    const { sheet } = this;
    const place = this.place();
    const typing = this.fields.find((input) => input.dataset.at === place.at);
    for (const [down, cells] of rows.entries()) {
      for (const [name, cell] of Object.entries(cells)) this.write(row + down, sheet.columns.indexOf(name), cell);
    }
    for (const [name, text] of Object.entries(settings)) {
      Object.assign(name === "title" ? sheet : sheet.settings, { [name]: text });
    }
    this.typed();
    this.redraw();
    this.restore(place);
    // The visitor may have gone on to type in another cell.
    const same = this.fields.find((input) => input.dataset.at === place.at && input.value === typing?.value);
    if (typing) same?.setSelectionRange(typing.selectionStart, typing.selectionEnd);
  }
}
