// The exported lecture: several decks in one player, with no server.

const decks = JSON.parse(document.getElementById("decks").textContent);
const player = new Player(document.querySelector("main"));
const darkScheme = matchMedia("(prefers-color-scheme: dark)");
const followScheme = () => player.setTheme(darkScheme.matches ? "dark" : "light");

const tabs = decks.map((deck, k) => {
  const tab = Object.assign(document.createElement("button"), { textContent: deck.tab, title: `Key ${k + 1}` });
  tab.onclick = () => {
    // C carries over from view to view, but a line number means something else in each.
    player.address.writeNow({ ...player.params(), line: null });
    location.replace(`#${deck.name}`);
  };
  return player.find(".im-views").appendChild(tab);
});

function showView() {
  const current = Math.max(0, decks.findIndex((deck) => `#${deck.name}` === location.hash));
  tabs.forEach((tab, k) => tab.setAttribute("aria-pressed", k === current));
  player.pause().load(decks[current]);
}

addEventListener("hashchange", showView);
addEventListener("keydown", (event) => event.ctrlKey || event.metaKey || event.altKey || tabs[event.key - 1]?.click());
darkScheme.addEventListener("change", followScheme);
followScheme();
showView();
