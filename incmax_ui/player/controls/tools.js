// What the buttons and keys do, other than the moves of state/position.js.

import { address } from "../address.js";
import { saveLatex, savePng, saveSvg } from "../drawing/save.js";
import { toQuery } from "../state/query.js";

/** @import { Player } from "../player.js" */

const NO_ADDRESS = "There is no link to copy: this page is written into its frame, and has no address of its own.";
const IN_A_FRAME =
  "If no file arrives, the site around this frame forbids downloads. Open the page in a tab of its own.";
const ONLY_IN_PRESENT = "H hides the sentences in Present. Press F first.";
const NO_PICTURE = "This site forbids the picture from which a PNG is made. Save the chart as SVG.";

/** No script can tell whether a frame has let a download through.
 * @type {(write: (player: Player) => unknown) => (player: Player) => void} */
const saving = (write) => (player) => {
  if (parent !== window) player.flash(IN_A_FRAME);
  write(player);
};

/** @param {Player} player */
const fileName = ({ frame }) => `${frame.deck.name}-${frame.beat?.id ?? frame.position.step + 1}`;

/** @param {Player} player */
const chartsInView = ({ view }) => [...view.stage.charts.values()].filter((chart) => chart.box.clientWidth);

/** @type {(player: Player, query: Query) => Promise<void>} */
async function copyLink(player, query) {
  const { script, view } = player;
  if (script.no_link) return player.flash(script.no_link);
  const link = address.link(query);
  if (!link) return player.flash(NO_ADDRESS);
  try {
    await navigator.clipboard.writeText(link);
    player.flash("The link is copied.");
  } catch {
    view.find(".im-link input").value = link;
    view.find(".im-link").showModal();
    view.find(".im-link input").select();
  }
}

/** @type {Record<string, (player: Player) => unknown>} */
export const TOOLS = {
  play: ({ autoplay }) => (autoplay.running ? autoplay.stop() : autoplay.start()),
  space: (player) =>
    player.act((player.frame.beat || player.script.isLesson) && !player.autoplay.running ? "next" : "play"),
  ask: (player) =>
    !player.script.isLesson &&
    player.frame.deck.options.includes("ask") &&
    player.move({ type: "toggle", option: "ask" }),
  all: (player) =>
    !player.script.isLesson && player.script.stops.length && player.move({ type: "toggle", option: "all" }),
  present: ({ screen }) => screen.present(!screen.presenting),
  start: ({ screen }) => screen.present(true),
  hush: (player) => (player.screen.presenting ? player.screen.hush() : player.flash(ONLY_IN_PRESENT)),
  blank: ({ view }) => view.find(".im-blank").showModal(),
  contents: ({ view, frame }) => frame.script.stops.length && view.bar.contents.open(frame),
  help: ({ view }) => view.find(".im-help").showModal(),
  save: ({ view }) => view.find(".im-save").showModal(),
  svg: saving((player) => saveSvg(chartsInView(player), fileName(player))),
  png: saving((player) => savePng(chartsInView(player), fileName(player)).catch(() => player.flash(NO_PICTURE))),
  latex: saving((player) => saveLatex(player.frame.latex, player.frame.vars, fileName(player))),

  leave({ terms, view, screen }) {
    if (terms.key) terms.point(null);
    else if (view.find(".im-menu").open) view.find(".im-menu").open = false;
    else screen.present(false);
  },
  link: (player) => copyLink(player, toQuery(player.script, player.position)),
  routeLink: (player) =>
    copyLink(player, { ...toQuery(player.script, player.position), beat: null, answer: null, order: null }),
  untick: ({ view, frame }) => view.bar.contents.tick(frame.script, []),
};
