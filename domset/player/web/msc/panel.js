// What stands beside the graph in Branch and reduce, and what its rules mark on the graph.
import { CodeView } from "../run/code_view.js";
import { el, number } from "../core/dom.js";
import { FactsView } from "../run/facts_view.js";
import { SearchView } from "../tree/search_view.js";

const LOOKS = ["out", "needy", "waived", "folded"];

export class MscPanel {
  static units = { branch: ["bounds", "cover", "rule_7", "back", "cut", "found", "no_better", "skip"], improvement: ["bounds", "found"] };

  constructor(run, goTo) {
    Object.assign(this, { run, looks: new Map(), index: 0 });
    const used = new Set(run.steps.flatMap((step) => step.marks?.looks.map(([, , look]) => look) ?? []));
    this.legend = ["member", ...(run.picture.forced?.length ? ["forced"] : []), "dominated", "open", ...LOOKS.filter((look) => used.has(look)), "set", "about"];
    this.search = new SearchView(run, {
      name: "Branching tree",
      placeholder: "The tree grows here. It forks only when no reduction fits: one side takes a vertex, and the other rules it out.",
      key: [["add", "+ take"], ["zero", "− rule out"], [null, "✂\uFE0E cut"], [null, "✓ smaller"], [null, "✗ no smaller"]],
      goTo,
    });
    this.facts = new FactsView();
    this.code = new CodeView(run.code);
    this.element = el("div", { class: "panel msc" }, this.search.element, el("div", { class: "reading" }, this.facts.element, this.code.element));
  }

  marks(index, asking) {
    const { steps, picture } = this.run;
    const set = (vertex, look) => (look ? this.looks.set(vertex, look) : this.looks.delete(vertex));
    while (this.index < index) for (const [vertex, , look] of steps[++this.index].marks?.looks ?? []) set(vertex, look);
    while (this.index > index) for (const [vertex, look] of steps[this.index--].marks?.looks ?? []) set(vertex, look);
    const { marks, fresh } = steps[index];
    if (!marks) return { states: new Map((index && picture.leaves?.map((leaf) => [leaf, "out"])) || []) };
    // A question is about the next step, so this one's marks would mislead.
    const [shades, about, struck] = asking ? [[], [], []] : [marks.shades, marks.about, marks.struck];
    const badged = (vertices, badge) => vertices.map((vertex) => [vertex, badge]);
    return {
      states: this.looks,
      shades: shades.map((pairs) => new Map(pairs)),
      badges: new Map([...badged(about, "about"), ...badged(struck, "struck"), ...badged(fresh, "fresh")]),
      bare: shades.length > 0,
    };
  }

  show(index) {
    const { run } = this;
    const upper = run.bests.findLast(([step]) => step <= index)?.[1] ?? run.upper;
    const branchings = run.nodes.filter((node) => node.kind === "take" && node.step <= index).length;
    const isSkipped = run.nodes.some((node) => node.kind === "skip" && node.step <= index);
    this.search.show(index);
    this.facts.show([
      ["U, L", "The size of the best set so far, and the lower bound", index >= run.anchor && `${upper}, ${run.lower}`, true],
      ["branchings", "How often rule 7 was needed so far", index > run.anchor && `${number(branchings)}${isSkipped ? " recorded" : ""}`, true],
    ]);
    this.code.show(run.steps[index].kind);
  }

  destroy() {
    this.search.destroy();
  }
}
