// α as a picture: the best set in a row, with a divider between the base and what is chosen afresh,
// and what each rule would put in the base.
import { el, number } from "../core/dom.js";
import { worded } from "../core/words.js";

const MOST_NAMED = 16; // a longer row is drawn as plain marks
const MOST_KEPT = 4;
const RULES = ["Rule 1: the first of the row", "Rule 2: any of the row", "Rule 3: any of the graph"];

/** ⌊α · count⌋, with α read as the decimal that was typed, as `bases.base_size` reads it. */
const shareOf = (alpha, count) => Math.floor(Number((alpha * count).toPrecision(12)));

export class AlphaView {
  /** A host tells of a slider that is being moved by the event "domset-alpha", before a new run comes. */
  constructor(run) {
    Object.assign(this, { run, alpha: run.alpha });
    this.element = el("div", { class: "alpha", role: "group", "aria-label": "What α does" });
    this.listener = ({ detail }) => {
      this.alpha = detail;
      if (this.shown) this.show(...this.shown);
    };
    addEventListener("domset-alpha", this.listener);
  }

  /** `round` is the round on show. Before the first, its row is shown in advance, unless that would spoil Predict. */
  show(round, isPredicting) {
    this.shown = [round, isPredicting];
    const drawn = round ?? (isPredicting ? null : this.run.rounds[0]);
    if (this.drawn?.[0] === drawn && this.drawn?.[1] === this.alpha && drawn) return;
    this.drawn = [drawn, this.alpha];
    if (drawn) return this.element.replaceChildren(...this.#parts(drawn, drawn === this.run.rounds[0]));
    const why = isPredicting ? "Once a round begins, the best set so far appears here, cut by α into a base and the rest." :
      "Here α has nothing to do: the run ends before it tries any base.";
    this.element.replaceChildren(el("p", { class: "placeholder" }, worded(why, "dbs")));
  }

  destroy() {
    removeEventListener("domset-alpha", this.listener);
  }

  #parts({ sigma, orders }, isFirst) {
    const { trunk, rules, picture: { names } } = this.run;
    const kept = shareOf(this.alpha, sigma.length - trunk.length);
    const size = trunk.length + kept;
    const chip = (vertex, look, isNamed = true) => el("span", { class: `chip ${look}`, title: names[vertex] }, isNamed ? names[vertex] : "");
    const chips = sigma.map((vertex, place) => chip(vertex, place < trunk.length ? "forced" : place < size ? "kept" : "afresh", sigma.length <= MOST_NAMED));
    chips.splice(size, 0, el("span", { class: "divider" }));
    const base = trunk.length ? `base: ${number(trunk.length)} forced + ${number(kept)}` : `base: ${number(kept)}`;
    const ruleLine = (order, place) => el("li", { class: rules.includes(place + 1) ? "used" : null },
      el("span", {}, worded(RULES[place], "dbs")),
      order.slice(0, Math.min(kept, MOST_KEPT)).map((vertex) => chip(vertex, "kept")), kept > MOST_KEPT ? `+${number(kept - MOST_KEPT)}` : kept ? "" : "none");
    return [
      el("div", { class: "cut" },
        el("p", {}, el("b", {}, isFirst ? "Best set so far (greedy's)" : "Best set so far"), worded(`, cut at α = ${this.alpha}`)),
        el("p", { class: `row ${sigma.length > MOST_NAMED ? "dense" : ""}` }, chips),
        el("p", { class: "ends" }, el("b", {}, worded(base)), el("span", {}, "the rest is chosen afresh"))),
      el("div", { class: "rules" }, el("b", {}, "What each rule would put in the base"), el("ul", {}, orders.map(ruleLine))),
    ];
  }
}
