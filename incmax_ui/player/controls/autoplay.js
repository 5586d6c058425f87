// Play: moves on by itself, at the pace of reading.

import { routeOf } from "../state/routes.js";

/** @import { Player } from "../player.js" */

const SECONDS_PER_LINE = 1.6;
const SECONDS_PER_BEAT = 8;
// It follows the user from page to page.
let speed = "1";

export class Autoplay {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    this.running = false;
    const list = player.view.find(".im-speed");
    list.value = speed;
    list.oninput = () => {
      speed = list.value;
    };
  }

  start() {
    const { player } = this;
    if (!player.move({ type: "onward" }))
      player.move(
        player.frame.beat
          ? { type: "beat", stop: routeOf(player.script, player.position.route)[0] }
          : { type: "step", step: 0 },
      );
    this.setRunning(true);
    this.wait();
  }

  wait() {
    const seconds = (this.player.frame.beat ? SECONDS_PER_BEAT : SECONDS_PER_LINE) / Number(speed);
    this.timer = setTimeout(() => (this.player.move({ type: "onward" }) ? this.wait() : this.stop()), 1000 * seconds);
  }

  stop() {
    clearTimeout(this.timer);
    if (this.running) this.setRunning(false);
  }

  /** @param {boolean} running */
  setRunning(running) {
    this.running = running;
    this.player.view.find("[data-act=play]").textContent = running ? "Pause" : "Play";
  }
}
