// A picture of one set, to look at.
import { unpacked } from "../core/data.js";
import { el, followTheme } from "../core/dom.js";
import { GraphView } from "../graph/graph_view.js";

export class Figure {
  constructor(parent) {
    this.graph = new GraphView({ legend: [], veil: 0.6 });
    this.root = el("div", { class: "domset figure" }, this.graph.element, this.graph.legend);
    parent.append(this.root);
  }

  /** With a `centre`, this is a part of a larger graph, whose other members dominate the rim. */
  async update(data) {
    this.latest = data;
    const picture = data.picture === this.packed ? this.graph.picture : await unpacked(data.picture);
    if (this.latest !== data) return;
    this.packed = data.picture;
    this.root.style.height = data.height;
    followTheme(this.root);
    const members = new Set(data.members);
    const isPart = data.centre !== null;
    this.graph.setLegend(["member", members.size || isPart ? "dominated" : "open", picture.range ? "range" : "edge"]);
    this.graph.setPicture(picture, data.members);
    const states = new Map(isPart ? picture.names.map((_, vertex) => [vertex, members.has(vertex) ? "member" : "dominated"]) : []);
    this.graph.show({ members, states });
    if (isPart) this.graph.select(data.centre, this.graph.rule.pathsFrom([data.centre]));
  }

  destroy() {
    this.latest = null;
    this.graph.destroy();
    this.root.remove();
  }
}
