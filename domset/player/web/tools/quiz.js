// Predict mode. The questions and their answers come with the steps; this only asks and counts.
import { button, counted, el, vertexName } from "../core/dom.js";
import { worded } from "../core/words.js";

export class Quiz {
  /** `onAnswer` is called once the open question has been answered or passed over. */
  constructor(onAnswer, gainOf) {
    Object.assign(this, { onAnswer, gainOf });
    this.element = el("div", { class: "answers", hidden: true });
  }

  reset(run, answers) {
    this.run = run;
    this.results = new Map(answers); // step → { right, given }; `given` is null for a pass
    this.close();
  }

  isDue(index) {
    return Boolean(this.run.steps[index].question) && !this.results.has(index);
  }

  ask(index) {
    this.index = index;
    this.question = this.run.steps[index].question;
    const { kind, choices } = this.question;
    const controls = kind === "choice"
      ? choices.map((choice, position) => button(choice, "Give this answer", () => this.answer(position)))
      : [this.#form(kind)];
    this.element.replaceChildren(...controls, button("Show me", "Go on without answering", () => this.pass(), { class: "plain" }));
    this.element.hidden = false;
    // On a phone the keyboard would cover the graph that the question is about.
    const isTouch = matchMedia("(hover: none)").matches;
    this.element.querySelector(isTouch ? "button" : "input, button").focus({ preventScroll: true });
  }

  answer(value) {
    const { kind, choices, answers } = this.question;
    const given = { choice: choices[value], vertex: kind === "vertex" && vertexName(this.run.picture.names[value]), number: String(value) }[kind];
    const right = answers.includes(value);
    const gain = kind === "vertex" && !right ? this.gainOf(value) : null;
    this.#settle({ right, given: gain === null ? given : `${given}, which would dominate ${gain ? counted(gain, "vertex", "vertices") : "nothing new"}` });
  }

  pass() {
    this.#settle({ right: false, given: null });
  }

  close() {
    this.question = null;
    this.element.hidden = true;
    this.element.replaceChildren();
  }

  /** The verdict and its reason, at a step whose question has been dealt with. */
  feedback(index) {
    const result = this.results.get(index);
    if (!result) return null;
    const { explanation } = this.run.steps[index].question;
    if (result.given === null) return ["", explanation];
    const verdict = result.right ? `✓ Right: ${result.given}. ` : `✗ Wrong: you said ${result.given}. `;
    return [el("b", { class: result.right ? "good" : "bad" }, worded(verdict)), explanation];
  }

  score() {
    const answered = [...this.results.values()].filter(({ given }) => given !== null);
    const open = this.run.steps.filter((step) => step.question).length - answered.length;
    const right = answered.filter((result) => result.right).length;
    if (!answered.length) return `${counted(open, "question")} in this run; none answered yet.`;
    return `You got ${right} of ${counted(answered.length, "answer")} right.${open ? ` ${counted(open, "question is", "questions are")} not answered.` : ""}`;
  }

  #settle(result) {
    this.results.set(this.index, result);
    this.close();
    this.onAnswer(this.index);
  }

  #form(kind) {
    const input = el("input", {
      type: "text",
      inputmode: kind === "number" ? "numeric" : null,
      autocomplete: "off",
      "aria-label": "Your answer",
      placeholder: kind === "number" ? "a number" : "a vertex",
      oninput: () => input.setCustomValidity(""),
    });
    const onsubmit = (event) => {
      event.preventDefault();
      const typed = input.value.trim();
      const value = kind === "number" ? (/^\d{1,9}$/.test(typed) ? Number(typed) : -1) : this.#vertexNamed(typed);
      if (value >= 0) return this.answer(value);
      input.setCustomValidity(kind === "number" ? "Type a whole number." : "No vertex has that name.");
      input.reportValidity();
    };
    // Not a <form>: a sandboxed frame, as in a notebook, does not let one be submitted.
    input.addEventListener("keydown", (event) => event.key === "Enter" && onsubmit(event));
    return el("span", { class: "typed" }, input, button("Check", "Check this answer (Enter)", onsubmit));
  }

  #vertexNamed(typed) {
    const { names } = this.run.picture;
    const exact = names.indexOf(typed);
    return exact >= 0 ? exact : names.findIndex((name) => name.toLowerCase() === typed.toLowerCase());
  }
}
