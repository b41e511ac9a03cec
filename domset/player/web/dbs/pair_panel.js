// Two settings of DBS side by side. The player's own graph shows A; the rest is here.
import { Cursor } from "../run/cursor.js";
import { el, number } from "../core/dom.js";
import { worded } from "../core/words.js";
import { explored } from "./paths.js";
import { GraphView } from "../graph/graph_view.js";
import { SolutionView } from "./solution_view.js";

class Side {
  constructor(run, goTo) {
    Object.assign(this, { run, cursor: new Cursor(run.steps) });
    this.solution = new SolutionView(run, goTo, run.name);
    this.standing = el("span", { class: "so-far" });
    this.words = el("p", { class: "words", tabindex: 0 });
    this.element = el("div", { class: `runner ${run.name}` },
      el("div", { class: "tabs" }, el("p", {}, el("b", {}, run.name), el("span", { class: "setting" }, ` ${run.setting}`), this.standing), this.solution.view.toggle),
      this.solution.element, this.words);
  }

  look(index) {
    this.cursor.moveTo(index);
    return this.cursor.look();
  }

  show(index) {
    const state = explored(this.run, index);
    const round = state.rounds.at(-1);
    this.solution.show(index, state, this.cursor.members);
    this.standing.textContent = round ? `best size ${state.upper}, base ${number(state.tried)}` : "";
    this.words.replaceChildren(...worded(this.cursor.step.text, "dbs"));
  }
}

export class PairPanel {
  static units = { base: ["parting", "round", "base", "switch", "skip", "improved"], improvement: ["bounds", "parting", "improved"] };
  static hidesCounts = true;

  constructor(run, goTo) {
    this.run = run;
    this.sides = run.sides.map((side, which) =>
      new Side({ ...side, picture: run.picture }, (step) => goTo(run.steps.findIndex(({ sides }) => sides[which] === step))));
    this.graph = new GraphView({ legend: [], plainArrows: false });
    this.graph.element.classList.add("B");
    this.element = el("div", { class: "panel pair" }, this.sides[0].element, this.graph.element, this.sides[1].element);
  }

  look(index) {
    return this.sides[0].look(this.run.steps[index].sides[0]);
  }

  show(index) {
    const { sides } = this.run.steps[index];
    if (!this.graph.picture) this.graph.setPicture(this.run.picture);
    this.graph.show(this.sides[1].look(sides[1]));
    this.sides.forEach((side, which) => side.show(sides[which]));
  }

  /** After a change of theme. */
  refresh() {
    this.graph.refresh();
  }

  destroy() {
    this.graph.destroy();
    for (const side of this.sides) side.solution.view.destroy();
  }
}
