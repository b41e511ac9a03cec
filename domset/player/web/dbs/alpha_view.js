// α as a picture: the best set in a row, with a divider between the base and what is chosen afresh,
// and what each rule would put in the base.
import { el, number } from "../core/dom.js";
import { worded } from "../core/words.js";

const MOST_NAMED = 16; // a longer row is drawn as plain marks
const MOST_KEPT = 3;
const RULES = ["Rule 1: first of this set", "Rule 2: random, of this set", "Rule 3: random, anywhere"];

/** ⌊α · count⌋, with α read as the decimal that was typed, as `bases.base_size` reads it. */
const shareOf = (alpha, count) => Math.floor(Number((alpha * count).toPrecision(12)));

/** The number of ways to choose `picks` out of `pool`, in words if it is large. */
function choices(pool, picks) {
  let count = 1;
  for (let done = 0; done < Math.min(picks, pool - picks) && count < 1e9; done++) count = (count * (pool - done)) / (done + 1);
  return count < 1e9 ? number(Math.round(count)) : "over a billion";
}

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

  /** `round` and `base` are those on show. The first round's row is shown in advance, unless that would spoil Predict. */
  show(round, isPredicting, base) {
    this.shown = [round, isPredicting, base];
    const drawn = round ?? (isPredicting ? null : this.run.rounds[0]);
    if (this.drawn?.[0] === drawn && this.drawn?.[1] === this.alpha && this.drawn?.[2] === base?.number && drawn) return;
    this.drawn = [drawn, this.alpha, base?.number];
    if (drawn) return this.element.replaceChildren(...this.#parts(drawn, drawn === this.run.rounds[0], this.alpha === this.run.alpha && base));
    const why = isPredicting ? "Once a round begins, the best set so far appears here, cut by α into a base and the rest." :
      "Here α has nothing to do: the run ends before it tries any base.";
    this.element.replaceChildren(el("p", { class: "placeholder" }, worded(why, "dbs")));
  }

  destroy() {
    removeEventListener("domset-alpha", this.listener);
  }

  #parts({ sigma, orders }, isFirst, current) {
    const { trunk, rules, picture: { names } } = this.run;
    const kept = shareOf(this.alpha, sigma.length - trunk.length);
    const size = trunk.length + kept;
    const chip = (vertex, look, isNamed = true) => el("span", { class: `chip ${look}`, title: names[vertex] }, isNamed ? names[vertex] : "");
    const chips = sigma.map((vertex, place) => chip(vertex, place < trunk.length ? "forced" : place < size ? "kept" : "afresh", sigma.length <= MOST_NAMED));
    chips.splice(size, 0, el("span", { class: "divider" }));
    const base = `a base: ${trunk.length ? `${number(trunk.length)} forced + ` : ""}${number(kept)}`;
    const role = (rule) => (rule === rules[0] ? (rule === rules[1] ? "every base" : "first base") : rule === rules[1] ? "later bases" : "not used");
    const ruleLine = (order, place) => {
      // Bases in a fixed order take over from the rule for later bases.
      const isOrdered = current?.rule === "in order" && place + 1 === rules[1];
      const isNow = isOrdered || current?.rule === `rule ${place + 1}`;
      return el("li", { class: isNow ? "used now" : rules.includes(place + 1) ? "used" : null },
        el("span", {}, worded(isOrdered ? "The others, in a fixed order" : RULES[place], "dbs")),
        (isNow ? current.vertices : order).slice(0, Math.min(kept, MOST_KEPT)).map((vertex) => chip(vertex, isNow || !current ? "kept" : "example")),
        kept > MOST_KEPT ? `+${number(kept - MOST_KEPT)}` : kept ? "" : "none", el("i", {}, isNow ? "this base" : role(place + 1)));
    };
    return [
      el("div", { class: "cut" },
        el("p", {}, el("b", {}, isFirst ? "Best set so far (greedy's)" : "Best set so far"), worded(`, cut at α = ${this.alpha}`)),
        el("p", { class: `row ${sigma.length > MOST_NAMED ? "dense" : ""}` }, chips),
        el("p", { class: "ends" }, el("b", {}, worded(base), el("span", { class: "quiet" }, ` (${choices(this.run.levels.length, kept)} to try)`)), el("span", {}, "chosen afresh"))),
      el("div", { class: "rules" }, el("b", {}, "What each rule would put in the base"), el("ul", {}, orders.map(ruleLine))),
    ];
  }
}
