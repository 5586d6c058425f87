// Plotly needs several frames for a figure. So while a beat is being read, a second player shows the next beat and
// hands over its charts. It is gone before the browser paints, and a chart that turns out not to fit is just not used.

class Understudy extends Player {
  constructor(lead) {
    super(lead.root.parentNode, lead.host);
    const { root, script, isLesson, playable } = lead;
    Object.assign(this, { script, isLesson, playable, tour: new Tour(script.decks ?? [script]) });
    this.root.className = root.className;
    this.root.dataset.theme = root.dataset.theme;
    // Out of the flow, so that the page does not grow.
    Object.assign(this.root.style, { position: "fixed", width: getComputedStyle(root).width });
  }

  // It hears nothing, and leaves no trace.
  listen() {}
  keepPlace() {}
  lookAhead() {}
}

// What decides a beat's curves and axes, and the room that they get.
const looks = (beat) => JSON.stringify([beat.hidden, beat.options, beat.live, beat.axes ?? beat.step]);

export function rehearse(player) {
  const { beat, tour } = player;
  const next = beat && tour.stops[tour.index + 1];
  if (!next || !window.Plotly || !player.root.isConnected) return;
  const understudy = new Understudy(player);
  understudy.mount(next.deck);
  // The charts on show will do. Setting the text still pays, since the browser remembers its glyphs.
  if (next.deck === player.deck && looks(next.beat) === looks(beat)) understudy.stage.charts.clear();
  understudy.showBeat(tour.index + 1);
  player.stage.takeSpares(understudy.stage);
  understudy.destroy();
}
