// What stands beside the graph in Solution tree.
import { BasesView } from "./bases_view.js";
import { CodeView } from "../run/code_view.js";
import { keep, recall } from "../core/data.js";
import { button, el, listed, number } from "../core/dom.js";
import { explored } from "./paths.js";
import { TreeView } from "./tree_view.js";

const VIEWS = {
  Tree: "Each set as a path of 0s and 1s",
  Bases: "The bases side by side, each with its extension below it",
};

export class DbsPanel {
  static units = { base: ["round", "base", "switch", "skip", "improved"], improvement: ["bounds", "improved"] };

  constructor(run, goTo) {
    this.run = run;
    this.chosenView = recall("dbs.view") ?? "Tree"; // outlives a run, so a change of α keeps the view
    this.views = { Tree: new TreeView(run, goTo), Bases: new BasesView(run, goTo) };
    this.tabs = Object.entries(VIEWS).map(([name, help]) => button(name, help, () => {
      keep("dbs.view", (this.chosenView = name));
      this.show(...this.shown);
    }));
    this.folded = el("span", { class: "quiet" });
    this.facts = el("dl", { class: "facts" });
    this.code = new CodeView(run.code);
    this.element = el("div", { class: "panel dbs" },
      el("div", { class: "explored" }, el("div", { class: "tabs" }, this.tabs, this.folded), Object.values(this.views).map((view) => view.element)),
      el("div", { class: "reading" }, this.facts, this.code.element));
  }

  show(index, asking, members) {
    this.shown = [index, asking, members];
    const state = explored(this.run, index);
    for (const tab of this.tabs) tab.setAttribute("aria-pressed", tab.textContent === this.chosenView);
    for (const [name, view] of Object.entries(this.views)) view.element.hidden = name !== this.chosenView;
    this.folded.textContent = [
      state.folded && `${number(state.folded)} older folded`,
      state.skipped && `${number(state.skipped)} not recorded`,
    ].filter(Boolean).join(" · ");
    this.views[this.chosenView].show(index, state, members);
    this.#showFacts(index, state);
    this.code.show(this.run.steps[index].kind);
  }

  #showFacts(index, { rounds, current, paths, tried }) {
    const { run } = this;
    const round = rounds.at(-1);
    const bounded = run.steps.findIndex((step) => step.kind === "bounds") <= index;
    const upper = paths.findLast((path) => path.outcome === "improved")?.improved ?? run.upper;
    const ordered = round && round.switch !== null && round.switch <= index;
    const sigma = round?.sigma.slice(run.trunk.length).map((vertex) => run.picture.names[vertex]);
    const forced = run.trunk.length ? ["the forced"] : [];
    const facts = [
      ["U, L", "The size of the best set so far, and the lower bound", bounded && `${upper}, ${run.lower}`],
      ["σ", "The best set when the round began, in the order of its picks", sigma && listed([...forced, ...sigma], 8)],
      ["β", "The size of a base: ⌊α(U − s)⌋ + s", round?.formula],
      ["bases", "Tried in this round, and how many there are", round && `${number(tried - round.bases_before)} of ${round.possible}`],
      ["rule", "The rule that made this base", current?.rule.replace("rule ", "") ?? (ordered && "lexicographic")],
    ];
    this.facts.replaceChildren(...facts.flatMap(([name, help, value]) =>
      [el("dt", { title: help }, name), el("dd", { title: value || null }, value || "–")]));
  }
}
