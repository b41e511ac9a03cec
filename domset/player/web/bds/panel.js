// What stands beside the graph in Binary search.
import { CodeView } from "../run/code_view.js";
import { el } from "../core/dom.js";
import { IntervalView } from "./interval_view.js";
import { ListView } from "./list_view.js";

export class BdsPanel {
  static units = { trial: ["bounds", "trial", "found", "failed"] };

  constructor(run, goTo) {
    this.run = run;
    this.interval = new IntervalView(run, goTo);
    this.list = new ListView(run.picture.names);
    this.code = new CodeView(run.code);
    this.element = el("div", { class: "panel bds" }, this.interval.element, this.list.element, this.code.element);
  }

  show(index, asking) {
    const step = this.run.steps[index];
    this.interval.show(index);
    this.list.show(step, asking);
    this.code.show(step.kind);
  }
}
