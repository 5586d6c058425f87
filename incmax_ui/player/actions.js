// What each button and key does.

// These move the player, and so stop it playing.
function moves(player) {
  const { step, steps, beat, tour, deck, isLesson } = player;

  function stepBy(by) {
    if (!deck.param) player.flash("Go on with Next, Page Down or Space.");
    else if (by > 0 && player.line < 0) player.moveLine(1);
    else if (steps[step + by]) player.go(step + by);
  }

  function jump() {
    if (isLesson) player.showBeat(tour.beatsOf(tour.chapter + 1)[0]);
    else if (deck.jump) player.go(steps.findIndex(({ stop }, k) => stop && k > step));
  }

  return {
    next: () => player.advance(1),
    back: () => player.advance(-1),
    tour: () => player.showBeat(tour.index ?? 0),
    nextLine: () => (beat ? player.advance(1) : player.moveLine(1, false)),
    previousLine: () => (beat ? player.advance(-1) : player.moveLine(-1, false)),
    cycleLine: () => player.moveLine(1, false) || player.go(step),
    nextStep: () => stepBy(1),
    previousStep: () => stepBy(-1),
    first: () => (isLesson ? player.showBeat(0) : player.go(0)),
    last: () => (isLesson ? player.showBeat(tour.stops.length - 1) : player.go(steps.length - 1)),
    jump,
  };
}

function tools(player) {
  const { step, beat, tour, deck, isLesson } = player;
  const name = `${deck.name}-${beat?.id ?? step + 1}`;
  const [chart] = player.stage.charts.values();
  return {
    play: () => (player.timer ? player.pause() : player.play()),
    space: () => perform(player, (beat || isLesson) && !player.timer ? "next" : "play"),
    ask: () => !isLesson && deck.options.includes("ask") && player.toggle("ask"),
    all: () => !isLesson && tour.stops.length && player.toggle("all"),
    present: () => player.setPresenting(!player.presenting),
    start: () => player.setPresenting(true),
    leave: () => player.leave(),
    help: () => player.find(".im-help").showModal(),
    save: () => player.find(".im-save").showModal(),
    link: () => player.copyLink(),
    svg: () => saveSvg(chart, name),
    png: () => savePng(chart, name),
    latex: () => saveLatex(deck.templates[player.frame().latex], player.frame().vars, name),
  };
}

export function perform(player, action) {
  const move = moves(player)[action];
  if (!move) return tools(player)[action]();
  player.pause();
  player.find(".im-menu").open = false;
  return move();
}
