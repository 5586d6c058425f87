// The list of problems. Its ticks live in this browser's storage, under the sheet's number.

// Storage may be refused. Ticks then come only from the server's marks, and last until a reload.
function stored(key) {
  try {
    return (localStorage.getItem(key) ?? "").split(" ");
  } catch {
    return [];
  }
}

function store(key, kinds) {
  try {
    if (kinds.length > 0) localStorage.setItem(key, kinds.join(" "));
    else localStorage.removeItem(key);
  } catch {
    // See above.
  }
}

export default function ({ data, parentElement: host, setTriggerValue }) {
  const key = `incmax-practice-${data.seed}`;
  const buttons = [...host.querySelectorAll("[data-kind]")];
  const clear = host.querySelector("[data-clear]");
  const current = buttons.find((button) => button.dataset.kind === data.kind);

  function tick(kinds) {
    const solved = buttons.map((button) => button.dataset.kind).filter((kind) => kinds.includes(kind));
    store(key, solved);
    for (const button of buttons) button.toggleAttribute("data-solved", solved.includes(button.dataset.kind));
    host.querySelector("[data-count]").textContent = solved.length;
    clear.hidden = solved.length === 0;
  }

  // "Next problem" vanishes once pressed, so the keyboard goes on from the new problem's entry.
  const previous = host.querySelector("[aria-current]");
  if (previous && previous !== current) current.focus();
  previous?.removeAttribute("aria-current");
  current.setAttribute("aria-current", "step");

  tick([...stored(key), ...data.solved]);
  for (const button of buttons) button.onclick = () => setTriggerValue("open", button.dataset.kind);
  clear.onclick = () => {
    tick([]);
    current.focus();
    setTriggerValue("clear", true);
  };
}
