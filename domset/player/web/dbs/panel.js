// What stands beside the graph in Solution tree.
import { AlphaView } from "./alpha_view.js";
import { BasesView } from "./bases_view.js";
import { CodeView } from "../run/code_view.js";
import { keep, recall } from "../core/data.js";
import { button, el, number } from "../core/dom.js";
import { explored } from "./paths.js";
import { FactsView } from "../run/facts_view.js";
import { SolutionView } from "./solution_view.js";

const VIEWS = {
  Tree: "Each set as a path of 0s and 1s",
  Bases: "The bases side by side, each with what was added to it",
};

export class DbsPanel {
  static units = { base: ["round", "base", "switch", "skip", "improved"], improvement: ["bounds", "improved"] };

  constructor(run, goTo) {
    this.run = run;
    this.chosenView = recall("dbs.view") ?? "Tree"; // outlives a run, so a change of α keeps the view
    this.views = { Tree: new SolutionView(run, goTo), Bases: new BasesView(run, goTo) };
    this.tabs = Object.entries(VIEWS).map(([name, help]) => button(name, help, () => {
      keep("dbs.view", (this.chosenView = name));
      this.show(...this.shown);
    }));
    this.views.Tree.view.toggle.addEventListener("click", () => this.show(...this.shown));
    this.folded = el("span", { class: "quiet" });
    this.facts = new FactsView(run);
    this.code = new CodeView(run);
    this.alpha = new AlphaView(run);
    this.header = this.alpha.element;
    this.element = el("div", { class: "panel dbs" },
      el("div", { class: "explored" }, el("div", { class: "tabs" }, this.tabs, this.folded, this.views.Tree.view.toggle), Object.values(this.views).map((view) => view.element)),
      el("div", { class: "reading" }, this.facts.element, this.code.element));
  }

  show(index, asking, members, isPredicting) {
    this.shown = [index, asking, members, isPredicting];
    const state = explored(this.run, index);
    for (const tab of this.tabs) tab.setAttribute("aria-pressed", tab.textContent === this.chosenView);
    for (const [name, view] of Object.entries(this.views)) view.element.hidden = name !== this.chosenView;
    const { view } = this.views.Tree;
    this.folded.textContent = [
      state.folded && (view.unfolded || view.element.hidden) && `${number(state.folded)} older folded`,
      state.skipped && `${number(state.skipped)} not recorded`,
    ].filter(Boolean).join(" · ");
    view.toggle.hidden = true; // until the tree, if it is on show, says otherwise
    this.views[this.chosenView].show(index, state, members);
    this.alpha.show(state.rounds.at(-1), isPredicting, state.current);
    this.#showFacts(index, state);
    this.code.show(this.run.steps[index].kind);
  }

  destroy() {
    this.views.Tree.view.destroy();
    this.alpha.destroy();
  }

  #showFacts(index, { rounds, upper, tried }) {
    const round = rounds.at(-1);
    this.facts.show(index, upper, [
      ["base size β", round?.formula, true],
      ["bases tried", round && `${number(tried - round.bases_before)} of ${round.possible} in this round`],
    ]);
  }
}
