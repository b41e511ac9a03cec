// What stands beside the graph in Branch and reduce.
import { CodeView } from "../run/code_view.js";
import { el, number } from "../core/dom.js";
import { FactsView } from "../run/facts_view.js";
import { SearchView } from "../tree/search_view.js";

export class MscPanel {
  static units = { branch: ["bounds", "cover", "rule_7", "back", "cut", "found", "no_better", "skip"], improvement: ["bounds", "found"] };

  constructor(run, goTo) {
    this.run = run;
    this.search = new SearchView(run, {
      name: "Branching tree",
      placeholder: "The tree grows here. It forks only when no other rule fits: one side takes a vertex, and the other rules it out.",
      key: "msc",
      goTo,
    });
    this.facts = new FactsView(run);
    this.code = new CodeView(run);
    this.element = el("div", { class: "panel msc" }, this.search.element, el("div", { class: "reading" }, this.facts.element, this.code.element));
  }

  show(index) {
    const { run } = this;
    const upper = run.bests.findLast(([step]) => step <= index)?.[1] ?? run.upper;
    const branchings = run.nodes.filter((node) => node.kind === "take" && node.step <= index).length;
    const isSkipped = run.nodes.some((node) => node.kind === "skip" && node.step <= index);
    this.search.show(index);
    this.facts.show(index, upper, [["branchings", index > run.anchor && `${number(branchings)}${isSkipped ? " recorded" : ""}`, true]]);
    this.code.show(run.steps[index].kind);
  }

  destroy() {
    this.search.destroy();
  }
}
