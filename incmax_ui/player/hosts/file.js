// What the exported files share.

/** They are gzip in base64, in a script element that no browser runs. Once they are read, the note about scripts goes.
 * @returns {Promise<Values[string]>} */
export async function readDecks() {
  const text = atob(document.getElementById("decks")?.textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let k = 0; k < text.length; k++) bytes[k] = text.charCodeAt(k);
  const decks = await new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"))).json();
  document.getElementById("needs-scripts")?.remove();
  return decks;
}

/** @param {{ setTheme(theme: "light" | "dark"): void }} player */
export function followScheme(player) {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const follow = () => player.setTheme(dark.matches ? "dark" : "light");
  dark.addEventListener("change", follow);
  follow();
}
