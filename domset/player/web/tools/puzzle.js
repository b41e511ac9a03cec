// Try it: build a set by hand. What is dominated shows at once; γ and the hints come from the solver.
import { keep, recall, unpacked } from "../core/data.js";
import { button, counted, el, followTheme, listed, number } from "../core/dom.js";
import { dominatorCounts, redundant } from "../graph/domination.js";
import { GraphView } from "../graph/graph_view.js";

const HINTS = ["Hint: am I on track?", "Hint: show a vertex", "Hint: show a solution"];
const GRADES = {
  Dominating: "Every vertex is in the set or next to it.",
  Minimal: "It dominates, and no single pick can go.",
  Minimum: "No smaller set dominates at all.",
};

export class Puzzle {
  constructor(parent, host) {
    this.host = host;
    this.graph = new GraphView({
      aside: "↓ Terms below",
      legend: ["member", "dominated", "open", "redundant", "hint"],
      onPick: (vertex) => this.#set(this.picks.includes(vertex) ? this.picks.filter((pick) => pick !== vertex) : [...this.picks, vertex]),
    });
    this.graph.setPickable(true);
    this.about = el("p");
    this.grades = el("ul", { class: "grades" });
    this.advice = el("div", { class: "advice", "aria-live": "polite" });
    this.sentence = el("p", { class: "sentence", role: "status" });
    this.undo = button("Undo", "Take back the last change", () => this.history.length && this.#set(this.history.pop(), false));
    this.hint = button("", "Hints come one at a time, from the solver", () => this.#nextHint(), { class: "primary" });
    const reset = button("Reset", "Start again from the empty set", () => this.picks.length && this.#set([]));
    this.root = el("div", { class: "domset board puzzle", hidden: true },
      el("div", { class: "field" }, this.graph.element,
        el("div", { class: "side" }, this.about, this.grades, el("div", { class: "buttons" }, this.undo, reset, this.hint), this.advice)),
      this.graph.legend, el("div", { class: "narration" }, this.sentence));
    parent.append(this.root);
  }

  /** `best` is the solver's { size, lower }, or null while it works; `hints` answer a request. */
  async update(data) {
    this.latest = data;
    const picture = await unpacked(data.picture);
    if (this.latest !== data) return;
    this.root.hidden = false;
    followTheme(this.root);
    Object.assign(this, { best: data.best, hints: data.hints });
    this.about.textContent = data.about;
    if (picture.id !== this.picture?.id) {
      const left = recall("puzzle");
      Object.assign(this, { picture, picks: left?.id === picture.id ? left.picks : [], history: [], level: 0 });
    }
    this.graph.setPicture(picture);
    this.#show();
  }

  destroy() {
    this.latest = null;
    this.graph.destroy();
    this.root.remove();
  }

  #set(picks, undoable = true) {
    if (undoable) this.history.push(this.picks);
    Object.assign(this, { picks, level: 0 });
    keep("puzzle", { id: this.picture.id, picks });
    this.#show();
  }

  #currentHints() {
    return this.hints?.picks.join() === this.picks.join() ? this.hints.steps : null;
  }

  #nextHint() {
    const hints = this.#currentHints();
    if (hints && this.level === HINTS.length) return this.#set(hints.at(-1).vertices);
    this.level = Math.min(HINTS.length, this.level + 1);
    if (!hints) this.host.send({ id: this.picture.id, picks: this.picks });
    this.#show();
  }

  #show() {
    const members = new Set(this.picks);
    const counts = dominatorCounts(this.graph.neighbours, members);
    const missing = counts.filter((count) => !count).length;
    const spare = redundant(this.graph.neighbours, members, counts);
    const hint = this.#currentHints()?.[this.level - 1];
    const badges = new Map([...spare.map((vertex) => [vertex, "redundant"]), ...(hint?.vertices ?? []).map((vertex) => [vertex, "hint"])]);
    this.graph.show({ members, badges });

    const met = [!missing, !missing && !spare.length, !missing && members.size === this.best?.lower];
    this.grades.replaceChildren(...Object.entries(GRADES).map(([grade, meaning], rank) =>
      el("li", { class: met[rank] ? "met" : "" },
        el("span", { role: "img", "aria-label": met[rank] ? "yes" : "not yet" }, met[rank] ? "✓" : "○"),
        el("b", {}, grade), el("span", { class: "quiet" }, meaning))));
    this.sentence.textContent = this.#verdict(members.size, missing, spare.map((vertex) => this.picture.names[vertex]));
    this.hint.textContent = HINTS[this.level] ?? "Use this solution";
    this.advice.textContent = hint?.text ?? (this.level ? "Asking the solver…" : "");
  }

  #verdict(size, missing, spare) {
    const picks = counted(size, "pick");
    const drop = `${listed(spare)} ${spare.length === 1 ? "is" : "are each"} redundant`;
    if (missing && !size) return "Click a vertex to pick it, and again to take it back. With a keyboard: Tab to the graph, then arrow keys and Enter.";
    if (missing) return `${picks}; ${counted(missing, "vertex is", "vertices are")} not yet dominated.${spare.length ? ` ${drop}.` : ""}`;
    if (spare.length) return `Dominating with ${picks}, but not minimal: ${drop}.`;
    if (!this.best) return `Minimal with ${picks}. The solver is still working out whether fewer will do.`;
    if (size === this.best.lower) return `Solved! Your set is minimum: γ = ${size}, and no smaller set dominates.`;
    if (size > this.best.size) return `Minimal with ${picks}, but not minimum: no single pick can go, and yet a smaller set exists.`;
    const standing = size < this.best.size ? "better than" : "as good as";
    return `Minimal with ${picks}, ${standing} the solver's best. It is not proved minimum: the lower bound is ${number(this.best.lower)}.`;
  }
}
