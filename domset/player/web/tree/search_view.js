// A search tree under its heading, for the panels of BDS and MSC.
import { el } from "../core/dom.js";
import { SearchTree } from "./search_tree.js";
import { TreeView } from "./tree_view.js";

export class SearchView {
  /** `looks` are those of a `TreeView`. */
  constructor(run, looks) {
    this.tree = new SearchTree(run);
    this.view = new TreeView(looks);
    this.element = el("div", { class: "explored" }, el("div", { class: "tabs" }, el("h2", {}, looks.name), this.view.toggle), this.view.element);
  }

  show(index) {
    this.view.show((room, unfolded) => this.tree.drawing(index, room, unfolded));
  }

  destroy() {
    this.view.destroy();
  }
}
