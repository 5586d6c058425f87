// Word of something that belongs to no part of the page, such as a download. It shows at the top of the window.

import { make } from "./drawing/html.js";

/** @type {Map<string, HTMLElement>} */
const shown = new Map();

/** A notice replaces the last one on its `topic`. It stays until it is closed, unless it `lasts` so many milliseconds.
 * @type {(topic: string, content: (Node | string)[], how?: { lasts?: number, isFault?: boolean, onClose?: () => void }) => void} */
export function notify(topic, content, { lasts, isFault, onClose } = {}) {
  const board =
    document.querySelector(".im-notices") ?? document.body.appendChild(make("div", { className: "im-notices" }));
  const close = make("button", { type: "button", ariaLabel: "Dismiss" }, "×");
  const notice = make("div", { role: isFault ? "alert" : "status" }, make("p", {}, ...content), close);
  close.onclick = () => {
    notice.remove();
    onClose?.();
  };
  shown.get(topic)?.remove();
  shown.set(topic, board.appendChild(notice));
  if (lasts) setTimeout(() => notice.remove(), lasts);
}
