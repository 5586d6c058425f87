// Plotly needs several frames for a figure. So while the user reads, a second player shows what comes next and hands
// over its charts. It is gone before the browser paints, and a chart that turns out not to fit is just not used.

// Longer than the pauses of a key that is held down.
export const STEP_PAUSE_MS = 60;
// Characters of HTML. Building a larger stage twice would cost more than it saves.
const LARGEST_STAGE = 60_000;

class Understudy extends Player {
  constructor(lead, deck) {
    super(lead.root.parentNode, lead.host);
    const { root, script, isLesson, playable } = lead;
    Object.assign(this, { script, isLesson, playable, options: new Set(lead.options) });
    this.tour = new Tour(script.decks ?? [script]);
    this.tour.index = lead.tour.index;
    this.root.className = root.className;
    this.root.dataset.theme = root.dataset.theme;
    // Out of the flow, so that the page does not grow.
    Object.assign(this.root.style, { position: "fixed", width: getComputedStyle(root).width });
    this.mount(deck);
  }

  // It hears nothing, and leaves no trace.
  listen() {}
  keepPlace() {}
  lookAhead() {}
}

function rehearse(player, deck, show) {
  if (!window.Plotly || !player.playable || !player.root.isConnected || deck.stage.length > LARGEST_STAGE) return;
  const understudy = new Understudy(player, deck);
  show(understudy);
  player.stage.takeSpares(understudy.stage);
  understudy.destroy();
}

// What decides a beat's curves and axes, and the room that they get.
const looks = (beat) => JSON.stringify([beat.hidden, beat.options, beat.live, beat.axes ?? beat.step]);

export function rehearseBeat(player) {
  const { beat, tour } = player;
  const next = beat && tour.stops[tour.index + 1];
  if (!next) return;
  rehearse(player, next.deck, (understudy) => {
    // Where the charts on show will do, setting the text still pays: the browser remembers its glyphs.
    if (next.deck === player.deck && looks(next.beat) === looks(beat)) understudy.stage.charts.clear();
    understudy.showBeat(tour.index + 1);
  });
}

// Off the tour, only a step into other axes needs Plotly.
export function rehearseStep(player) {
  const { steps, step } = player;
  const next = steps[step + 1];
  // Going through the lines of one step needs just one rehearsal.
  const again = next === player.lookedAt;
  player.lookedAt = next;
  if (!next || again || JSON.stringify(next.scene.axes) === JSON.stringify(steps[step].scene.axes)) return;
  rehearse(player, player.deck, (understudy) => understudy.go(step + 1));
}
