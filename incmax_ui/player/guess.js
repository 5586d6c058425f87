// A question that is answered on the chart or beside the sentence. Python has written the reply to each answer.

const MOST_BUTTONS = 4;

export class Guess {
  constructor(box, onChange) {
    this.box = box;
    this.onChange = onChange;
    box.onclick = ({ target }) => target.matches("button") && this.give(Number(target.value));
    box.onchange = ({ target }) => this.give(Number(target.value));
  }

  // Some answers can also be clicked on the stage.
  click(target) {
    const label = target.closest("[data-answer]")?.dataset.answer;
    const number = this.question?.answers.findIndex((answer) => answer.label === label) ?? -1;
    if (number >= 0) this.give(number);
  }

  forget() {
    this.given = null;
  }

  give(number) {
    this.given = number;
    this.onChange();
  }

  clickAt(x) {
    const distances = this.question.answers.map(({ between }) => {
      return between ? Math.max(between[0] - x, x - between[1], 0) : Infinity;
    });
    this.give(distances.indexOf(Math.min(...distances)));
  }

  apply(frame, templates) {
    const answer = frame.question?.answers[this.given];
    if (!answer) return frame;
    return {
      ...frame,
      say: `${frame.say}<br>${templates[answer.say]}`,
      vars: { ...frame.vars, ...answer.values },
      marks: [...frame.marks, ...frame.question.marks],
    };
  }

  show(question) {
    if (question !== this.question) this.box.replaceChildren(...this.controlsFor(question?.answers ?? []));
    this.question = question;
    for (const button of this.box.querySelectorAll("button")) {
      button.setAttribute("aria-pressed", Number(button.value) === this.given);
    }
    for (const list of this.box.querySelectorAll("select")) list.value = this.given ?? "";
  }

  controlsFor(answers) {
    const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
    const each = (tag) => answers.map(({ label }, value) => make(tag, { textContent: label, value }));
    if (answers.length <= MOST_BUTTONS) return each("button");
    const list = make("select");
    list.setAttribute("aria-label", "Your guess");
    list.append(make("option", { textContent: "Your guess", value: "", disabled: true }), ...each("option"));
    return [list];
  }
}
