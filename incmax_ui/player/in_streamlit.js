// Mounts a player in a Streamlit component. Streamlit calls this again when the deck or the theme changes.

// The player's code arrives in a component of its own, and Plotly with a hidden chart.
async function loaded() {
  while (!window.IncmaxPlayer || !window.Plotly) await new Promise((resolve) => setTimeout(resolve, 10));
}

function themeOf(node) {
  const [red, green, blue] = getComputedStyle(node).color.match(/[\d.]+/g).map(Number);
  return red + green + blue > 384 ? "dark" : "light";
}

export default function ({ data, parentElement: host }) {
  const state = (host.incmax ??= {});
  state.wanted = new TextDecoder().decode(data);
  loaded().then(() => {
    if (host.incmax !== state) return;
    state.player ??= new window.IncmaxPlayer(host);
    state.player.setTheme(themeOf(host));
    if (state.shown !== state.wanted) state.player.load(JSON.parse((state.shown = state.wanted)));
  });
  return () => {
    state.player?.destroy();
    delete host.incmax;
  };
}
