// Why it is hard: the old graph beside the new one, which is the player's own. Picking a vertex in
// either shows what it stands for in the other.
import { button, counted, el, vertexName } from "../core/dom.js";
import { worded } from "../core/words.js";
import { GraphView } from "../graph/graph_view.js";

export class ReductionPanel {
  static units = { part: ["copy", "try", "cover", "dominating", "swap"] };
  static hidesCounts = true;

  /** Vertices are numbered as in the new graph: the old ones that it keeps, then one for each edge. */
  constructor(run, goTo, redraw) {
    Object.assign(this, { run, goTo, redraw, picks: null });
    this.old = new GraphView({ legend: [], plainArrows: false, onPick: (vertex) => this.pick(run.kept.indexOf(vertex)) });
    this.old.element.classList.add("old");
    this.counts = [el("span", { class: "quiet" }), el("span", { class: "quiet" })];
    this.element = el("div", { class: "panel reduction" },
      el("p", { class: "caption old" }, el("b", {}, "Old graph: ", worded("vertex cover")), this.counts[0]),
      this.old.element,
      el("p", { class: "becomes", "aria-hidden": "true" }, "➜"),
      el("p", { class: "caption new" }, el("b", {}, "New graph: ", worded("dominating set")), this.counts[1]));
  }

  /** Picks start from the set on show, and last until the player moves. */
  pick(vertex) {
    if (this.index < this.run.built) this.goTo(this.run.built);
    this.picks ??= new Set(this.shown.members);
    if (vertex >= 0 && !this.picks.delete(vertex)) this.picks.add(vertex);
    this.news = vertex < 0 ? "That vertex has no edge, so no cover needs it and the new graph leaves it out. " : "";
    this.redraw();
  }

  leave() {
    this.picks = null;
  }

  look(index, look) {
    const triangle = (added) => [this.#edgeOf(added), ...this.#edgeOf(added).map((end) => [added, end])];
    const own = this.picks && { members: new Set(this.picks), badges: new Map(), lines: [["current", this.#addedPicks().flatMap(triangle)]] };
    this.shown = { ...look, bare: true, ...own };
    return this.shown;
  }

  /** The sentence and the buttons that take the step's place while a person picks. */
  reply() {
    if (!this.picks) return null;
    const name = (vertex) => vertexName(this.run.picture.names[vertex]);
    const added = this.#addedPicks().at(-1);
    if (added !== undefined) {
      const [a, b] = this.#edgeOf(added);
      const swap = (end) => () => {
        this.picks.delete(added);
        this.picks.add(end);
        this.news = `${name(end)} took the place of ${name(added)}, and nothing was lost. `;
        this.redraw();
      };
      return {
        text: `${name(added)} is an added vertex, so the old graph does not have it. It dominates only itself, ${name(a)} and ${name(b)}. Either of those does as much: swap it.`,
        buttons: [a, b].map((end) => button(`Swap for ${this.run.picture.names[end]}`, "Put this end of the edge in its place", swap(end))),
      };
    }
    const [left, size] = [this.#uncovered(this.picks).length, counted(this.picks.size, "vertex", "vertices")];
    const state = left ? `With ${size} picked, ${counted(left, "edge is", "edges are")} not yet covered. In the new graph, ${left === 1 ? "its added vertex is" : "their added vertices are"} not yet dominated.` :
      `Your set of ${size} covers every edge of the old graph, and so dominates the new one. Step on to see the smallest.`;
    return { text: this.news + state };
  }

  show(index, asking) {
    const { kept, old, built } = this.run;
    const { members, lines } = this.shown;
    const inOld = (pairs) => pairs.filter((pair) => pair.every((vertex) => vertex < kept.length)).map((pair) => pair.map((vertex) => kept[vertex]));
    const cover = new Set([...members].filter((vertex) => vertex < kept.length).map((vertex) => kept[vertex]));
    const uncovered = index >= built ? this.#uncovered(members) : [];
    this.index = index;
    if (!this.old.picture) this.old.setPicture(old);
    this.old.setPickable(!asking);
    this.old.show({
      members: cover,
      states: new Map(old.names.map((_, vertex) => [vertex, cover.has(vertex) ? "covering" : "plain"])),
      lines: [["uncovered", inOld(uncovered)], ...lines.map(([look, pairs]) => [look, inOld(pairs)])],
      bare: true,
    });
    this.counts[0].textContent = index < built ? "" : `${cover.size} picked, ${counted(uncovered.length, "edge")} uncovered`;
    this.counts[1].textContent = index < built ? "" : `${members.size} picked`;
  }

  /** After a change of theme. */
  refresh() {
    this.old.refresh();
  }

  destroy() {
    this.old.destroy();
  }

  #edgeOf(added) {
    return this.run.edges[added - this.run.kept.length];
  }

  #addedPicks() {
    return [...this.picks].filter((vertex) => vertex >= this.run.kept.length);
  }

  #uncovered(members) {
    return this.run.edges.filter((ends) => !ends.some((end) => members.has(end)));
  }
}
