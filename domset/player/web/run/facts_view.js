// A few named figures. The vital ones stay in view in presenter mode.
import { el } from "../core/dom.js";

export class FactsView {
  constructor() {
    this.element = el("dl", { class: "facts" });
  }

  /** Each fact is [name, help, value, isVital]. */
  show(facts) {
    this.element.replaceChildren(...facts.flatMap(([name, help, value, isVital]) => {
      const look = isVital ? "vital" : null;
      return [el("dt", { title: help, class: look }, name), el("dd", { title: value || null, class: look }, value || "–")];
    }));
  }
}
