// Try it: build a set by hand. What is dominated shows at once; γ and the hints come from the solver.
import { keep, recall, unpacked } from "../core/data.js";
import { button, counted, el, followTheme, gamma, listedVertices, number } from "../core/dom.js";
import { GraphView } from "../graph/graph_view.js";
import { linesOf } from "../graph/marks.js";
import { worded } from "../core/words.js";

const HINTS = ["Hint: am I on track?", "Hint: show a vertex", "Hint: show a solution"];

function grades(kind) {
  const plain = !kind.subscript;
  return {
    Dominating: plain ? "Every vertex is in the set or next to it." : `${kind.demand[0].toUpperCase()}${kind.demand.slice(1)}.`,
    Minimal: "It dominates, and no single pick can go.",
    Minimum: `No ${kind.costs ? "cheaper" : "smaller"} set ${plain ? "dominates at all" : "does it"}.`,
  };
}

export class Puzzle {
  constructor(parent, host) {
    this.host = host;
    this.graph = new GraphView({
      legend: [],
      onPick: (vertex) => this.#set(this.picks.includes(vertex) ? this.picks.filter((pick) => pick !== vertex) : [...this.picks, vertex]),
    });
    this.graph.setPickable(true);
    this.about = el("p");
    this.grades = el("ul", { class: "grades" });
    this.advice = el("div", { class: "advice", "aria-live": "polite" });
    this.sentence = el("p", { class: "sentence", role: "status" });
    this.undo = button("Undo", "Take back the last change", () => this.history.length && this.#set(this.history.pop(), false));
    this.hint = button("", "Hints come one at a time, from the solver", () => this.#nextHint(), { class: "primary" });
    this.next = button("Next puzzle", "Go on to a harder one", () => this.host.send({ next: this.latest.next }), { class: "primary", hidden: true });
    const reset = button("Reset", "Start again from the empty set", () => this.picks.length && this.#set([]));
    this.root = el("div", { class: "domset board puzzle", hidden: true },
      el("div", { class: "field" }, this.graph.element,
        el("div", { class: "side" }, this.about, this.grades, el("div", { class: "buttons" }, this.undo, reset, this.hint), this.advice)),
      this.graph.legend, el("div", { class: "narration" }, this.sentence, this.next));
    parent.append(this.root);
  }

  /** `best` is the solver's { cost, lower }, its { text } if there is no set, or null while it works; `hints` answer a request. */
  async update(data) {
    this.latest = data;
    const picture = await unpacked(data.picture);
    if (this.latest !== data) return;
    this.root.hidden = false;
    followTheme(this.root);
    if (data.puzzle !== this.puzzle) this.level = 0;
    Object.assign(this, { picture, best: data.best, hints: data.hints, puzzle: data.puzzle, kind: data.kind });
    this.about.textContent = data.about;
    if (data.graph !== this.id) {
      const left = recall("puzzle");
      Object.assign(this, { id: data.graph, picks: left?.id === data.graph ? left.picks : [], hinted: left?.id === data.graph && left.hinted, history: [] });
    }
    this.graph.setPicture(picture, [], data.kind);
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
    keep("puzzle", { id: this.id, picks, hinted: this.hinted });
    this.#show();
  }

  #currentHints() {
    return this.hints?.picks.join() === this.picks.join() ? this.hints.steps : null;
  }

  #nextHint() {
    const hints = this.#currentHints();
    this.hinted = true;
    if (hints && this.level === HINTS.length) return this.#set(hints.at(-1).vertices);
    this.level = Math.min(HINTS.length, this.level + 1);
    if (!hints) this.host.send({ puzzle: this.puzzle, picks: this.picks });
    this.#show();
  }

  #show() {
    const { kind, graph: { rule } } = this;
    const members = new Set(this.picks);
    const counts = rule.counts(members);
    const lonely = this.picks.filter((member) => !counts[member]); // only where a member does not dominate itself
    const fault = this.#fault(members, counts.filter((count) => !count).length, lonely);
    const spare = rule.redundant(members, counts);
    const hint = this.#currentHints()?.[this.level - 1];
    const marked = { redundant: spare, lonely, hint: hint?.vertices ?? [] };
    const badges = new Map(Object.entries(marked).flatMap(([badge, vertices]) => vertices.map((vertex) => [vertex, badge])));
    this.graph.setLegend(["member", "dominated", "open", ...(kind.total ? ["lonely"] : []), "redundant", "hint", ...linesOf(kind, this.picture), ...(kind.independent ? ["clash"] : [])]);
    this.graph.show({ members, badges, tags: rule.costTags });

    const met = [!fault, !fault && !spare.length, !fault && this.#compared(members, this.best?.lower) === 0];
    this.grades.replaceChildren(...Object.entries(grades(kind)).map(([grade, meaning], rank) =>
      el("li", { class: met[rank] ? "met" : "" },
        el("span", { role: "img", "aria-label": met[rank] ? "yes" : "not yet" }, met[rank] ? "✓" : "○"),
        el("b", {}, grade), el("span", { class: "quiet" }, meaning))));
    this.sentence.replaceChildren(...[this.best?.text ?? this.#verdict(members, fault, spare.map((vertex) => this.picture.names[vertex]))].flat().flatMap((part) => (typeof part === "string" ? worded(part) : part)));
    this.next.hidden = !met[2];
    this.hint.classList.toggle("primary", !met[2]);
    this.hint.textContent = HINTS[this.level] ?? "Use this solution";
    this.hint.hidden = Boolean(this.best?.text);
    this.advice.replaceChildren(...worded(hint?.text ?? (this.level ? "Asking the solver…" : "")));
  }

  /** What keeps the picks from being a set of the kind, if anything does. */
  #fault(members, missing, lonely) {
    const { kind, graph: { rule } } = this;
    const [clash] = kind.independent ? rule.edgesWithin(members) : [];
    if (clash) return `${listedVertices(clash.map((vertex) => this.picture.names[vertex]))} are neighbours, which two members may not be`;
    const own = lonely.length ? `, counting your own ${listedVertices(lonely.map((vertex) => this.picture.names[vertex]), 3)}` : "";
    if (missing) return `${counted(missing, "vertex is", "vertices are")} not yet dominated${own}`;
    const parts = kind.connected ? rule.parts(members) : 1;
    return parts > 1 ? `all is dominated, but the members fall into ${parts} parts` : "";
  }

  #compared(members, cost) {
    return Math.sign(this.graph.rule.cost(members) - Number(cost?.toPrecision(14)));
  }

  #verdict(members, fault, spare) {
    const { kind, best } = this;
    const [cost, smaller] = [number(this.graph.rule.cost(members)), kind.costs ? "cheaper" : "smaller"];
    const picks = counted(members.size, "pick") + (kind.costs ? ` costing ${cost}` : "");
    const drop = `${listedVertices(spare)} ${spare.length === 1 ? "is" : "are each"} redundant`;
    if (fault && !members.size) return "Click or tap a vertex to pick it, and again to take it back. With a keyboard: Tab to the graph, then arrow keys and Enter.";
    if (fault) return `${picks}; ${fault}.${spare.length ? ` ${drop}.` : ""}`;
    if (spare.length) return `Dominating with ${picks}, but not minimal: ${drop}.`;
    if (!best) return `Minimal with ${picks}. The solver is still working out whether fewer will do.`;
    if (!this.#compared(members, best.lower)) return [`Solved${this.hinted ? ", with hints." : "!"} Your set is minimum: `, ...gamma(kind), ` = ${cost}, and no ${smaller} set ${kind.subscript ? "does it" : "dominates"}.`];
    if (this.#compared(members, best.cost) > 0) return `Minimal with ${picks}, but not minimum: no single pick can go, and yet a ${smaller} set exists.`;
    const standing = this.#compared(members, best.cost) < 0 ? "better than" : "as good as";
    return `Minimal with ${picks}, ${standing} the solver's best. It is not proved minimum: the lower bound is ${number(best.lower)}.`;
  }
}
