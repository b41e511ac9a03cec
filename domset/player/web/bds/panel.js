// What stands beside the graph in Binary search.
import { CodeView } from "../run/code_view.js";
import { el } from "../core/dom.js";
import { IntervalView } from "./interval_view.js";
import { ListView } from "../run/list_view.js";
import { SearchView } from "../tree/search_view.js";

export class BdsPanel {
  static units = { trial: ["bounds", "trial", "found", "failed"] };

  constructor(run, goTo) {
    this.run = run;
    this.interval = new IntervalView(run, goTo);
    this.search = new SearchView(run, {
      name: "This trial's search",
      placeholder: "Each trial's search grows here, with a level for each pick.",
      key: "bds",
      goTo,
    });
    this.list = new ListView(run.picture.names, 6);
    this.code = new CodeView(run);
    this.element = el("div", { class: "panel bds" },
      this.interval.element, this.search.element, el("div", { class: "reading" }, this.list.element, this.code.element));
  }

  show(index, asking) {
    const step = this.run.steps[index];
    this.interval.show(index);
    this.search.show(index);
    this.list.show(step, asking);
    this.code.show(step.kind);
  }

  destroy() {
    this.search.destroy();
  }
}
