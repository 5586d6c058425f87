// A table of plain text fields. Streamlit's own editor opens a field only after the first key, and drops quick keys.

const ROW_HEIGHT = 32;
const ROWS_AROUND = 20; // only rows near the view exist, since a table may have many thousands

function make(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

// Edits `sheet` in place. There is always one more row than the sheet has, to type a new one into.
export class DraftTable {
  constructor(sheet, words, onDone) {
    this.sheet = sheet;
    this.words = words;
    this.onDone = onDone;
    this.drawn = new Map();

    const headings = ["", ...sheet.columns, ""].map((name) => make("span", {}, name));
    this.body = make("div", { className: "draft-body" });
    this.view = make(
      "div",
      { className: "draft-view", role: "group", ariaLabel: words.table, onscroll: () => this.draw() },
      make("div", { className: "draft-row draft-head", ariaHidden: "true" }, ...headings),
      this.body,
    );
    this.view.style.setProperty("--columns", sheet.columns.length);
    this.view.style.setProperty("--row", `${ROW_HEIGHT}px`);

    const settings = Object.keys(sheet.settings).map((name) => this.setting(name, sheet.settings, name));
    const fields = make("div", { className: "draft-settings" }, this.setting(words.title, sheet, "title"), ...settings);
    this.node = make("div", { className: "draft", onchange: onDone }, fields, this.view);
    this.draw();
  }

  setting(label, owner, name) {
    const input = make("input", { value: owner[name], autocomplete: "off" });
    input.oninput = () => {
      owner[name] = input.value;
    };
    return make("label", {}, label[0].toUpperCase() + label.slice(1), input);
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
      this.drawn.set(row, this.row(row));
      this.body.insertBefore(this.drawn.get(row), this.drawn.get(next) ?? null);
    }
  }

  redraw() {
    document.activeElement?.blur();
    this.drawn.clear();
    this.body.replaceChildren();
    this.draw();
  }

  row(row) {
    const cells = this.sheet.columns.map((_, column) => this.cell(row, column));
    const label = `${this.words.remove} ${row + 1}`;
    const remove = make("button", { title: label, ariaLabel: label, onclick: () => this.remove(row) }, "×");
    // Tab runs through the cells alone. From the keyboard, a row is removed by emptying it.
    remove.tabIndex = -1;
    const node = make("div", { className: "draft-row" }, make("span", {}, `${row + 1}`), ...cells, remove);
    node.style.top = `${row * ROW_HEIGHT}px`;
    return node;
  }

  cell(row, column) {
    const input = make("input", {
      value: this.sheet.rows[row]?.[column] ?? "",
      ariaLabel: `${this.sheet.columns[column]}, ${this.words.row} ${row + 1}`,
      autocomplete: "off",
      spellcheck: false,
      onpaste: (event) => this.paste(event, row, column),
    });
    let before;
    input.onfocus = () => {
      before = input.value;
      input.select();
    };
    input.oninput = () => {
      this.write(row, column, input.value);
      this.draw(row);
    };
    input.onkeydown = (event) => {
      if (event.isComposing) return;
      const step = { ArrowUp: -1, ArrowDown: 1, Enter: event.shiftKey ? -1 : 1 }[event.key];
      if (step) {
        event.preventDefault();
        this.focus(row + step, column);
        this.onDone();
      } else if (event.key === "Escape" && input.value !== before) {
        input.value = before;
        this.write(row, column, before);
      }
    };
    return input;
  }

  write(row, column, text) {
    const { rows, columns } = this.sheet;
    while (rows.length <= row) rows.push(columns.map(() => ""));
    rows[row][column] = text;
  }

  focus(row, column) {
    if (row < 0 || row > this.sheet.rows.length) return;
    this.draw(row);
    this.drawn.get(row).querySelectorAll("input")[column].focus();
  }

  remove(row) {
    this.sheet.rows.splice(row, 1);
    this.redraw();
    this.onDone();
  }

  // Cells copied from a spreadsheet come as lines with tabs.
  paste(event, row, column) {
    const text = event.clipboardData.getData("text/plain").replace(/\r?\n$/, "");
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    for (const [down, line] of text.split(/\r?\n/).entries()) {
      const cells = line.split("\t").slice(0, this.sheet.columns.length - column);
      for (const [right, cell] of cells.entries()) this.write(row + down, column + right, cell);
    }
    this.redraw();
    this.focus(row, column);
    this.onDone();
  }
}
