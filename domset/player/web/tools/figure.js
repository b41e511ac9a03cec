// A still picture of one set.
import { unpacked } from "../core/data.js";
import { el, followTheme } from "../core/dom.js";
import { GraphView } from "../graph/graph_view.js";

export class Figure {
  constructor(parent) {
    this.graph = new GraphView({ legend: ["member", "dominated"] });
    this.root = el("div", { class: "domset figure" }, this.graph.element, this.graph.legend);
    parent.append(this.root);
  }

  async update(data) {
    this.latest = data;
    const picture = await unpacked(data.picture);
    if (this.latest !== data) return;
    this.root.style.height = data.height;
    followTheme(this.root);
    this.graph.legendKeys = data.members.length ? ["member", "dominated"] : ["member", "open"];
    this.graph.setPicture(picture, data.members);
    this.graph.show({ members: new Set(data.members) });
  }

  destroy() {
    this.graph.destroy();
    this.root.remove();
  }
}
