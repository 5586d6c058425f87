// On a phone the player is taller than the screen. This keeps the sentence and the reply in view.
// screens.css leaves room for what floats above the page, in the app, in Present and in a file alike.

// Of the screen's height. A taller sentence would leave too little room for the stage.
const TALLEST_PINNED = 0.45;

/** @type {(root: HTMLElement, part: string) => void} */
function bringIntoView(root, part) {
  if (root.matches(".narrow, .low")) root.querySelector(part)?.scrollIntoView({ block: "nearest" });
}

/** A new sentence is read from the top, with the bar above it and the picture below.
 * @param {HTMLElement} root */
export function scrollToSentence(root) {
  bringIntoView(root, ".im-controls");
  bringIntoView(root, ".im-say");
}

/** While there is something to answer, the sentence sticks to the top. A reply then shows, and the page holds still.
 * @type {(root: HTMLElement, frame: Frame) => void} */
export function pinSentence(root, { question, deck, beat }) {
  const box = /** @type {HTMLElement} */ (root.querySelector(".im-say"));
  const replies = Boolean(question || deck.game || beat?.live);
  const fits = () => box.offsetHeight <= TALLEST_PINNED * innerHeight;
  root.classList.toggle("pinned", replies && root.matches(".narrow") && fits());
}

/** For a sentence that could not be pinned. The page waits until the finger has let go.
 * @type {(root: HTMLElement, question: Question, gesture: Gesture) => void} */
export function scrollToReply(root, question, { kind }) {
  // A slider reports each of its moves as a click, and stands right under the reply anyway.
  if (kind === (question.by === "drag" ? "up" : "click")) bringIntoView(root, ".im-say");
}
