// What stands beside the graph in Solution tree.
import { BasesView } from "./bases_view.js";
import { CodeView } from "../run/code_view.js";
import { keep, recall } from "../core/data.js";
import { button, el, listed, number } from "../core/dom.js";
import { explored } from "./paths.js";
import { FactsView } from "../run/facts_view.js";
import { SolutionView } from "./solution_view.js";

const VIEWS = {
  Tree: "Each set as a path of 0s and 1s",
  Bases: "The bases side by side, each with its extension below it",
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
    this.facts = new FactsView();
    this.code = new CodeView(run.code);
    this.element = el("div", { class: "panel dbs" },
      el("div", { class: "explored" }, el("div", { class: "tabs" }, this.tabs, this.folded, this.views.Tree.view.toggle), Object.values(this.views).map((view) => view.element)),
      el("div", { class: "reading" }, this.facts.element, this.code.element));
  }

  show(index, asking, members) {
    this.shown = [index, asking, members];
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
    this.#showFacts(index, state);
    this.code.show(this.run.steps[index].kind);
  }

  destroy() {
    this.views.Tree.view.destroy();
  }

  #showFacts(index, { rounds, current, upper, tried }) {
    const { run } = this;
    const round = rounds.at(-1);
    const bounded = run.steps.findIndex((step) => step.kind === "bounds") <= index;
    const ordered = round && round.switch !== null && round.switch <= index;
    const sigma = round?.sigma.slice(run.trunk.length).map((vertex) => run.picture.names[vertex]);
    const forced = run.trunk.length ? ["the forced"] : [];
    this.facts.show([
      ["U, L", "The size of the best set so far, and the lower bound", bounded && `${upper}, ${run.lower}`, true],
      ["σ", "The best set when the round began, in the order of its picks", sigma && listed([...forced, ...sigma], 8)],
      ["β", "The size of a base: ⌊α(U − s)⌋ + s", round?.formula, true],
      ["bases", "Tried in this round, and how many there are", round && `${number(tried - round.bases_before)} of ${round.possible}`],
      ["rule", "The rule that made this base", current?.rule.replace("rule ", "") ?? (ordered && "lexicographic")],
    ]);
  }
}
