// The solution tree under the bit string of the set on show.
import { el } from "../core/dom.js";
import { SolutionTree } from "./solution_tree.js";
import { TreeView } from "../tree/tree_view.js";

export class SolutionView {
  /** One of two side by side has a `side`, and room for neither bits nor key. */
  constructor(run, goTo, side = "") {
    Object.assign(this, { run, tree: new SolutionTree(run) });
    this.view = new TreeView({
      name: side ? `Solution tree of ${side}` : "Solution tree",
      placeholder: side ? `The tree of ${side} grows here.` :
        "The solution tree grows here. Each level decides on one vertex: 1 takes it and 0 leaves it out. So each path from top to bottom is one set that was tried.",
      key: !side && "dbs",
      goTo,
    });
    this.bits = el("p", { class: "bits", title: "The set as a bit string: one digit for each level, from the top", hidden: Boolean(side) });
    this.element = this.view.element;
    this.element.prepend(this.bits);
  }

  show(index, state, members) {
    const focus = index && this.tree.focus(index, state, members);
    this.bits.replaceChildren(...(focus ? this.#bitString(focus) : []));
    this.view.show((room, unfolded) => (focus ? this.tree.drawing(index, state, focus, room, unfolded) : null));
  }

  #bitString(path) {
    const { trunk, levels: all } = this.run;
    const repeated = (bit, count) => (count > 5 && trunk.length + all.length > 36 ? ` ${bit}×${count} ` : bit.repeat(count));
    const parts = [el("b", { class: "forced" }, repeated("1", trunk.length))];
    let from = 0;
    for (const level of this.tree.levelsOf(path)) {
      parts.push(repeated("0", level - from), el("b", { class: path.ones.get(all[level]).part }, "1"));
      from = level + 1;
    }
    return [...parts, repeated("0", all.length - from)];
  }
}
