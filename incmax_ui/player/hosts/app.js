// What every page of the app loads once.

import { LOW } from "../controls/screen.js";
import { Player } from "../player.js";
import { Connection } from "./connection.js";

Object.assign(window, { IncmaxPlayer: Player });
const connection = new Connection();

// Streamlit shuts its sidebar on an upright phone, but leaves it a third of one that lies on its side.
const low = matchMedia(LOW);
function makeRoom() {
  if (!document.querySelector("[data-testid=stSidebar]")) return void setTimeout(makeRoom, 50);
  const shut = document.querySelector(
    "[data-testid=stSidebar][data-collapsed=false] [data-testid=stSidebarCollapseButton] button",
  );
  if (low.matches && innerWidth < 1000 && shut instanceof HTMLElement) shut.click();
}
low.addEventListener("change", makeRoom);
makeRoom();
// Community Cloud shows the app in a frame at this path, and lays its badge over the lower right corner.
if (location.pathname.includes("/~/+/") && !location.search.includes("embed"))
  document.documentElement.style.setProperty("--badge", "46px");

/** Streamlit calls this on each page.
 * @param {{ setTriggerValue(name: string, value: boolean): void }} component */
export default function ({ setTriggerValue }) {
  connection.rerun = () => setTriggerValue("reconnected", true);
}
