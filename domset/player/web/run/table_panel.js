// What stands beside the graph in Greedy and Trees: the step's own table, and the pseudocode.
import { el } from "../core/dom.js";
import { worded } from "../core/words.js";
import { CodeView } from "./code_view.js";
import { ListView } from "./list_view.js";

function tableOf({ title, columns, rows, picked, note }) {
  const cell = (text, row, column) => el("td", { class: picked.some(([r, c]) => r === row && c === column) ? "picked" : null }, worded(text));
  return [
    el("table", {}, title && el("caption", {}, worded(title)),
      el("tr", {}, columns.map((name) => el(name ? "th" : "td", {}, name))),
      rows.map((texts, row) => el("tr", {}, texts.map((text, column) => cell(text, row, column))))),
    el("p", { class: "quiet" }, worded(note)),
  ];
}

/** What each of the boxes under a vertex means, with a small picture of which box it is. */
const keyOf = (meanings) => el("ul", { class: "cell-key" }, meanings.map((meaning, place) => {
  const [name, explanation] = meaning.split(":");
  return el("li", {}, el("span", { class: "boxes" }, meanings.map((_, box) => el("span", { class: box === place ? "on" : null }))), el("span", {}, el("b", {}, name), ":", explanation));
}));

class TablePanel {
  constructor(run) {
    this.run = run;
    this.list = new ListView(run.picture.names, 7);
    this.table = el("div", { class: "step-table" });
    this.code = new CodeView(run);
    this.element = el("div", { class: "panel tables" },
      run.cells.length > 1 && keyOf(run.cells),
      el("div", { class: "second", tabindex: 0, role: "group", "aria-label": "The figures of this step" }, this.list.element, this.table), this.code.element);
  }

  show(index, asking) {
    const step = this.run.steps[index];
    this.list.element.hidden = !step.ranking;
    this.list.show(step, asking);
    const placeholder = step.ranking ? [] : [el("p", { class: "placeholder" }, index < this.run.steps.findIndex((each) => each.table || each.ranking) ? this.run.placeholder : "")];
    this.table.replaceChildren(...(step.table ? tableOf(step.table) : placeholder));
    this.code.show(step.kind);
  }

  destroy() {}
}

export class GreedyPanel extends TablePanel {
  static units = { part: ["greedy_end", "smallest", "sharing"] };
}

export class TreePanel extends TablePanel {
  static units = { vertex: ["leaves", "waiting", "root", "down"] };
  static hidesCounts = true;
}

export class TreeRulePanel extends TablePanel {
  static units = { pick: ["take"] };
}
