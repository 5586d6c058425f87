// Mounts a player in a Streamlit component. Streamlit calls this again when the deck or the theme changes.

async function arrived(name) {
  while (!window[name]) await new Promise((resolve) => setTimeout(resolve, 10));
}

function themeOf(node) {
  const [red, green, blue] = getComputedStyle(node).color.match(/[\d.]+/g).map(Number);
  return red + green + blue > 384 ? "dark" : "light";
}

// The player's code comes in a component of its own. Plotly is large and comes last, so the text does not wait for it.
async function show(host, state) {
  await arrived("IncmaxPlayer");
  if (host.incmax !== state) return;
  state.player ??= new window.IncmaxPlayer(host);
  state.player.setTheme(themeOf(host));
  if (state.shown !== state.wanted) state.player.load(JSON.parse((state.shown = state.wanted)));
  if (window.Plotly) return;
  await arrived("Plotly");
  state.player.restyle();
}

export default function ({ data, parentElement: host }) {
  const state = (host.incmax ??= {});
  state.wanted = new TextDecoder().decode(data);
  show(host, state);
  return () => {
    state.player?.destroy();
    delete host.incmax;
  };
}
