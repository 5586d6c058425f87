// Takes a component's message to the server, through a dropped connection or a restart. courier.py is the other side.

const CHECK_EVERY_MS = 400;
// Idle checks without an answer, before a message counts as lost. A slow server looks idle too, and a repeat that
// overtakes its answer carries the old address and the widgets' old values. So only a break makes us repeat soon.
const IDLE_CHECKS = { afterBreak: 3, otherwise: 50 };

export function serverState() {
  const { testConnectionState, testScriptState } = document.querySelector("[data-test-script-state]").dataset;
  if (testConnectionState !== "CONNECTED") return "away";
  return testScriptState === "notRunning" ? "idle" : "busy";
}

export function freshId() {
  return `${Date.now()}-${Math.random().toString(36).slice(2)}`;
}

export class Courier {
  constructor(onCheck) {
    this.waiting = null; // the message that has no answer yet
    this.timer = setInterval(() => {
      this.idle = serverState() === "idle" ? this.idle + 1 : 0;
      this.broken ||= serverState() === "away";
      if (this.waiting && this.idle >= IDLE_CHECKS[this.broken ? "afterBreak" : "otherwise"]) this.post();
      onCheck();
    }, CHECK_EVERY_MS);
  }

  // Takes what Streamlit hands to a component, and gives the data in it.
  hear({ data, setStateValue }) {
    const answer = JSON.parse(new TextDecoder().decode(data));
    this.setStateValue = setStateValue;
    if (answer.received === this.waiting?.id) this.waiting = null;
    return answer;
  }

  send(message) {
    this.waiting = { ...structuredClone(message), id: freshId() };
    this.post();
  }

  post() {
    this.idle = 0;
    this.broken = serverState() === "away";
    // Streamlit passes on only what has changed.
    if (!this.broken) this.setStateValue("message", { ...this.waiting, posted: Date.now() });
  }

  close() {
    clearInterval(this.timer);
  }
}
