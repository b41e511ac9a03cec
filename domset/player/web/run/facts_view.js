// A few named figures, each of which explains itself. The vital ones stay in view in presenter mode.
import { el, number } from "../core/dom.js";
import { worded } from "../core/words.js";

export class FactsView {
  constructor(run) {
    this.run = run;
    this.bounded = run.steps.findIndex((step) => step.kind === "bounds");
    this.element = el("dl", { class: "facts" });
  }

  /** The two bounds, followed by `facts`, each [name, value, isVital]. */
  show(index, upper, facts) {
    const { lower, proved, steps, algorithm } = this.run;
    const isKnown = this.bounded >= 0 && index >= this.bounded;
    const raised = index === steps.length - 1 && proved > lower ? `, raised to ${number(proved)}` : "";
    const all = [["best size U", isKnown && number(upper), true], ["lower bound L", isKnown && number(lower) + raised, true], ...facts];
    this.element.replaceChildren(...all.flatMap(([name, value, isVital]) => {
      const look = isVital ? "vital" : null;
      return [el("dt", { class: look }, worded(name, algorithm)), el("dd", { title: value || null, class: look }, value || "–")];
    }));
  }
}
