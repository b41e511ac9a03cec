// A picture of one set, to look at.
import { unpacked } from "../core/data.js";
import { el, followTheme } from "../core/dom.js";
import { GraphView } from "../graph/graph_view.js";
import { linesOf } from "../graph/marks.js";

export class Figure {
  constructor(parent) {
    this.graph = new GraphView({ legend: [], veil: 0.6 });
    this.root = el("div", { class: "domset figure" }, this.graph.element, this.graph.legend);
    parent.append(this.root);
  }

  /**
   * Besides `picture` and `members`, `data` may have a `kind` as `Rule` takes it, `badges`, and a `cycle` to mark.
   * With a `whole`, this is the part of a larger graph around vertex 0, whose other members dominate the rim.
   */
  async update(data) {
    this.latest = data;
    const picture = data.picture === this.packed ? this.graph.picture : await unpacked(data.picture);
    if (this.latest !== data) return;
    this.packed = data.picture;
    this.root.style.height = data.height;
    followTheme(this.root);
    const members = new Set(data.members);
    const { whole, kind, cycle } = data;
    const [badges, isDominated] = [new Map(whole?.badges ?? data.badges), whole ? whole.hasSet : members.size > 0];
    const lines = whole?.isDirected ? [] : linesOf(kind ?? {}, picture);
    this.graph.setLegend(cycle ? ["cycle"] : ["member", ...(kind?.sites ? ["site"] : []), isDominated ? "dominated" : "open", ...lines, ...new Set(badges.values())]);
    this.graph.setPicture(picture, data.members, kind);
    const other = cycle ? "plain" : whole?.hasSet && "dominated";
    const states = new Map(other ? picture.names.map((_, vertex) => [vertex, members.has(vertex) ? "member" : other]) : []);
    this.graph.show({ members, states, badges, tags: this.graph.rule.costTags, lines: cycle ? [["cycle", cycle]] : [], bare: whole?.isDirected });
    if (whole) this.graph.select(0, this.graph.rule.pathsFrom([0]));
  }

  destroy() {
    this.latest = null;
    this.graph.destroy();
    this.root.remove();
  }
}
