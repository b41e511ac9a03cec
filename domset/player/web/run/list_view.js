// The candidates for a pick, ranked by how many vertices each would newly dominate.
import { el, number } from "../core/dom.js";

export class ListView {
  constructor(names, most) {
    Object.assign(this, { names, rowCount: most });
    this.rows = el("ol");
    this.rest = el("p", { class: "quiet" });
    this.element = el("div", { class: "priority" },
      el("h2", {}, "The list for this pick"),
      el("p", { class: "quiet" }, "each vertex, and how many it would newly dominate"),
      this.rows, this.rest);
  }

  show({ ranking, span, kind }, concealed) {
    if (!ranking || concealed) {
      this.rows.replaceChildren();
      this.rest.textContent = concealed ? "Hidden until you answer." : "No vertex is being chosen at this step.";
      return;
    }
    const { entries, position, behind } = ranking;
    const most = Math.max(1, ...entries.map(([, degree]) => degree));
    this.rows.replaceChildren(...entries.slice(0, this.rowCount).map(([vertex, degree], row) => {
      const role = row < position ? "passed" : row >= position + span ? "" : kind === "prune" ? "short" : "head";
      return el("li", { class: role },
        el("span", { class: "name", title: this.names[vertex] }, el("span", { class: "vertex-name" }, this.names[vertex])),
        el("span", { class: "bar" }, el("span", { style: `width:${(100 * degree) / most}%` })),
        el("span", {}, degree));
    }));
    const more = behind + Math.max(0, entries.length - this.rowCount);
    this.rest.textContent = more ? `and ${number(more)} more` : "";
  }
}
