// A question that is answered by choosing, dragging or switching. Python has written the reply to each answer.
// The input is the answer's number.

import { Region } from "../drawing/region.js";
import { make } from "../drawing/html.js";
import { nearest } from "../state/values.js";

const MOST_BUTTONS = 4;

/** The answer whose values show. A drag and a switch have one before the first move.
 * @type {(frame: Frame) => number | undefined} */
const shownAnswer = ({ position, question }) =>
  position.input.answer ?? (question?.by === "choose" ? undefined : question?.start);

/** @type {Interaction} */
export const question = {
  hear(gesture, frame) {
    const asked = frame.question;
    if (!asked) return;
    const value = gesture.on
      ? onChart(asked, gesture.kind, gesture.on)
      : onNode(asked, gesture.data, shownAnswer(frame) ?? 0);
    if (asked.answers[value]) return { type: "input", name: "answer", value };
  },

  apply(frame) {
    if (!frame.question) return frame;
    const { answers, prompt } = frame.question;
    const answer = answers[shownAnswer(frame) ?? -1];
    if (!answer) return { ...frame, reply: prompt };
    return {
      ...frame,
      reply: "answer" in frame.position.input ? frame.deck.templates[answer.say] : prompt,
      vars: { ...frame.vars, ...answer.values },
      marks: [...frame.marks, ...frame.question.marks],
    };
  },

  foresee: ({ question }) => question?.answers.map((_, answer) => ({ answer })) ?? [],

  show(root, frame) {
    const number = shownAnswer(frame);
    const onStage = showNodes(root, frame.question, number);
    const box = /** @type {HTMLElement} */ (root.querySelector(".im-choices"));
    showChoices(box, onStage ? null : frame.question, frame.deck, number);
  },
};

/** @type {(asked: Question, kind: Gesture["kind"], on: NonNullable<Gesture["on"]>) => number} */
function onChart({ answers, chart, axis, by }, kind, on) {
  // Not on "down": a finger may have come to scroll.
  const meant = { choose: ["click"], drag: ["move", "up"], switch: [""] }[by].includes(kind);
  if (!meant || on.chart !== chart) return -1;
  /** @param {Answer} answer */
  function distance({ between, at }) {
    if (between) return Math.max(between[0] - on[axis], on[axis] - between[1], 0);
    if (!at) return Infinity;
    return by === "drag" ? Math.abs(at[axis === "x" ? 0 : 1] - on[axis]) : on.pixelsTo(at);
  }
  return nearest(answers.map(distance));
}

/** @type {(asked: Question, data: Gesture["data"], shown: number) => number} */
function onNode({ answers, by }, data, shown) {
  if (by === "switch") return data.switch ? shown ^ (1 << Number(data.switch)) : -1;
  return data.choice ? Number(data.choice) : answers.findIndex(({ label }) => label === data.answer);
}

/** Marks the chosen answer as right or wrong, if the question has a right one.
 * @type {(node: Element, asked: Question | null, chosen?: Answer) => void} */
function showVerdict(node, asked, chosen) {
  const isJudged = chosen && asked?.answers.some(({ right }) => right);
  if (isJudged) node.setAttribute("data-verdict", chosen.right ? "right" : "wrong");
  else node.removeAttribute("data-verdict");
}

/** Makes buttons of the stage's nodes that answer. Tells whether they are all that the question needs.
 * @type {(root: HTMLElement, asked: Question | null, number?: number) => boolean} */
function showNodes(root, asked, number = -1) {
  const offered = new Set();
  for (const node of root.querySelectorAll("[data-answer], [data-switch]")) {
    const bit = node.getAttribute("data-switch");
    const own = asked?.answers.findIndex(({ label }) => label === node.getAttribute("data-answer")) ?? -1;
    const active = bit === null ? own >= 0 : asked?.by === "switch";
    const pressed = bit === null ? own === number : Boolean((number >> Number(bit)) & 1);
    const attributes = { "aria-pressed": pressed, ...(node.matches("button") ? {} : { role: "button", tabindex: 0 }) };
    for (const [name, value] of Object.entries(attributes)) {
      if (active) node.setAttribute(name, String(value));
      else node.removeAttribute(name);
    }
    showVerdict(node, asked, pressed ? asked?.answers[own] : undefined);
    if (own >= 0 && !node.closest("[hidden]")) offered.add(own);
  }
  return asked?.by === "switch" || (asked?.by === "choose" && offered.size === asked.answers.length);
}

/** @type {WeakMap<HTMLElement, Question | null>} */
const builtFor = new WeakMap();

/** @type {(box: HTMLElement, asked: Question | null, deck: Deck, number?: number) => void} */
function showChoices(box, asked, deck, number) {
  if (builtFor.get(box) !== asked) box.replaceChildren(...(asked ? controlsFor(asked, deck) : []));
  builtFor.set(box, asked);
  for (const [own, button] of box.querySelectorAll("button").entries()) {
    button.setAttribute("aria-pressed", String(own === number));
    showVerdict(button, asked, own === number ? asked?.answers[own] : undefined);
  }
  for (const list of box.querySelectorAll("select")) list.value = String(number ?? "");
  for (const slider of box.querySelectorAll("input")) {
    slider.value = String(number);
    slider.setAttribute("aria-valuetext", asked?.answers[number ?? 0].label ?? "");
  }
}

/** @type {(asked: Question, deck: Deck) => HTMLElement[]} */
function controlsFor({ answers, by }, { templates }) {
  if (by === "drag")
    return [make("input", { type: "range", min: 0, max: answers.length - 1, ariaLabel: "Your answer" })];
  if (answers.length > MOST_BUTTONS) {
    const list = make("select", { ariaLabel: "Your guess" });
    list.append(make("option", { textContent: "Your guess", value: "", disabled: true }));
    list.append(...answers.map(({ label }, value) => make("option", { textContent: label, value })));
    return [list];
  }
  return answers.map(({ html }, value) => {
    const button = make("button", { value });
    new Region(button).fill(`<span>${templates[html]}</span>`);
    button.dataset.choice = String(value);
    return button;
  });
}
