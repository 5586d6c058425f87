// Pressing a citation shows the paper's statement over the page, which stays as it is. citations.py marks them.

import { address } from "../address.js";
import { make } from "../drawing/html.js";
import { keepFormulas } from "../drawing/region.js";
import { STATEMENTS } from "../kit.js";

export class Citations {
  /** HTML, by the key that a node has as data-cite. */
  texts = STATEMENTS;
  article = make("article", { tabIndex: 0 });
  link = make("a", { textContent: "More in “The paper” →" });
  footer = make("footer", {}, this.link, make("button", { textContent: "Close" }));
  dialog = make("dialog", { className: "im-cited" }, this.article, this.footer);

  /** @param {HTMLElement} root
   * @param {Pick<Host, "canOpen">} host
   * @param {() => void} onOpen
   * @param {AbortSignal} signal */
  constructor(root, host, onOpen, signal) {
    const { dialog } = this;
    this.link.dataset.open = "";

    /** @param {Event} event */
    const press = (event) => {
      const citation = /** @type {Element} */ (event.target).closest("[data-cite]");
      const { cite = "", item } = /** @type {HTMLElement | null} */ (citation)?.dataset ?? {};
      if (!(cite in this.texts)) return;
      // The line or the card around it must not hear this too.
      event.stopPropagation();
      event.preventDefault();
      onOpen();
      this.link.href = `paper?show=${cite}`;
      this.link.hidden = !host.canOpen(`paper?show=${cite}`);
      if (!dialog.isConnected) root.append(dialog);
      this.show(cite, item);
    };
    root.addEventListener("click", press, { capture: true });
    root.addEventListener("keydown", (event) => ["Enter", " "].includes(event.key) && press(event), { capture: true });

    dialog.onclick = ({ target }) => {
      // The dialog itself is hit only on its backdrop.
      if (target === dialog || /** @type {Element} */ (target).matches("button, a")) dialog.close();
    };
    dialog.onkeydown = (event) => {
      // A clicker has no other keys.
      if (!event.key.startsWith("Page")) return;
      event.preventDefault();
      dialog.close();
    };
    address.addEventListener("leave", () => dialog.close(), { signal });
  }

  /** @param {string} key
   * @param {string} [item] The part that is meant, such as "(iii)". */
  show(key, item) {
    const { article, dialog } = this;
    article.innerHTML = this.texts[key];
    keepFormulas(article);
    dialog.ariaLabel = article.querySelector("h2")?.textContent ?? null;
    const meant = [...article.querySelectorAll("li")].find((line) => item && line.firstChild?.textContent === item);
    meant?.classList.add("meant");
    if (!dialog.open) dialog.showModal();
    article.focus();
    article.scrollTop = 0;
    meant?.scrollIntoView({ block: "nearest" });
  }
}
