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

  /** With a `whole`, this is the part of a larger graph around vertex 0, whose other members dominate the rim. */
  async update(data) {
    this.latest = data;
    const picture = data.picture === this.packed ? this.graph.picture : await unpacked(data.picture);
    if (this.latest !== data) return;
    this.packed = data.picture;
    this.root.style.height = data.height;
    followTheme(this.root);
    const members = new Set(data.members);
    const { whole } = data;
    const [badges, isDominated] = [new Map(whole?.badges), whole ? whole.hasSet : members.size > 0];
    const lines = whole?.isDirected ? [] : [picture.range ? "range" : "edge"];
    this.graph.setLegend(["member", isDominated ? "dominated" : "open", ...lines, ...new Set(badges.values())]);
    this.graph.setPicture(picture, data.members);
    const states = new Map(whole?.hasSet ? picture.names.map((_, vertex) => [vertex, members.has(vertex) ? "member" : "dominated"]) : []);
    this.graph.show({ members, states, badges, bare: whole?.isDirected });
    if (whole) this.graph.select(0, this.graph.rule.pathsFrom([0]));
  }

  destroy() {
    this.latest = null;
    this.graph.destroy();
    this.root.remove();
  }
}
