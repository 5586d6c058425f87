// Walks a tour with Page Down. For each beat: its id, the text that can be seen, and the parts that are out of view.
(root) => {
  const player = document.querySelector("[data-testid=player]");

  function inView(node) {
    const { top, bottom, left, right } = node.getBoundingClientRect();
    return top >= 0 && left >= 0 && bottom <= innerHeight + 1 && right <= innerWidth + 1;
  }

  // Without ticks, and with "_" for each subscript.
  function visibleText() {
    const walker = document.createTreeWalker(document.querySelector(root), NodeFilter.SHOW_TEXT);
    let text = "";
    while (walker.nextNode()) {
      const parent = walker.currentNode.parentElement;
      const seen = parent.checkVisibility({ visibilityProperty: true });
      if (!seen || parent.closest(".tick, option, .im-chapters")) continue;
      text += parent.closest("sub, tspan[font-size], msub > :last-child") ? "_" : ` ${walker.currentNode.nodeValue}`;
    }
    return text;
  }

  // A phone must hold the sentence, Next and the figure. A larger screen must hold everything.
  function needed() {
    const shown = (selector) => [...player.querySelectorAll(selector)].filter((node) => node.checkVisibility());
    const stage = shown(".im-stage > *").sort((a, b) => a.offsetTop - b.offsetTop);
    const figure = stage.slice(0, 1).filter((node) => !node.matches("[data-fit]"));
    return [...shown(".im-say, [data-act=next], .im-onward"), ...(innerWidth < 500 ? figure : stage)];
  }

  const beats = [];
  for (let done = false; !done; ) {
    const missing = needed().filter((node) => !inView(node));
    beats.push({
      id: player.dataset.beat,
      text: visibleText(),
      say: player.querySelector(".im-say p").innerText,
      missing: missing.map((node) => node.className),
    });
    done = "end" in player.dataset;
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown", bubbles: true }));
  }
  return beats;
};
