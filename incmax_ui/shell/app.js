// All the app's scripts, which every page loads once.

import { address } from "../player/address.js";
import { Answer } from "../practice/answer.js";
import { listOfProblems } from "../practice/contents.js";
import { connection } from "./connection.js";
import { deck, wire } from "./deck.js";
import { downloads } from "./download.js";
import { Draft } from "./draft.js";
import { paper } from "./paper.js";
import { listOfPages, shown } from "./route.js";
import { shelf } from "./shelf.js";
import { connect } from "./streamlit.js";

connect({
  deck,
  wire,
  downloads,
  paper,
  shelf,
  shown,
  route: listOfPages,
  contents: listOfProblems,
  answer: (host, courier, signal) => new Answer(host, courier, signal),
  draft: (host, courier, signal) => new Draft(host, courier, signal),
});

// Community Cloud lays its badge over the lower right corner.
if (address.isInCloud && !address.read("embed")) document.documentElement.style.setProperty("--badge", "46px");

/** Streamlit calls this on each page.
 * @param {Given} given */
export default function ({ setTriggerValue }) {
  connection.rerun = () => setTriggerValue("reconnected", true);
}
