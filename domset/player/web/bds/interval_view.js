// The sizes that γ could have, as a number line, with each trial so far and its verdict.
import { el, number, svg } from "../core/dom.js";

const WORDS = { running: "trying…", cut: "undecided", failed: "too few", found: "enough" };
const verdictOf = (trial) => (trial.found !== null ? "found" : trial.is_cut ? "cut" : "failed");

export class IntervalView {
  constructor(run, goTo) {
    Object.assign(this, { run, goTo });
    this.line = el("div", { class: "number-line" });
    this.counts = el("p", { class: "counts" });
    this.element = el("div", { class: "interval" }, this.line, this.counts);
  }

  show(index) {
    const { run } = this;
    const trials = run.trials.filter((trial) => trial.step <= index);
    const decided = trials.filter((trial) => trial.end !== null && trial.end <= index);
    const low = Math.max(run.lower - 1, ...decided.map((trial) => (verdictOf(trial) === "failed" ? trial.size : -1)));
    const high = Math.min(run.upper, ...decided.map((trial) => trial.found ?? Infinity));
    if (index < run.anchor) {
      this.line.replaceChildren(el("p", { class: "placeholder" },
        "The sizes that γ could have appear here, once there is a size that is enough and one that is too few."));
    } else {
      this.line.replaceChildren(this.#numberLine(trials, decided, low, high));
    }
    this.#count(trials, run.steps[index]);
  }

  #count(trials, step) {
    const trial = trials.at(-1);
    if (!trial) return this.counts.replaceChildren();
    const { built, tested } = step;
    const testing = [el("b", {}, number(tested)), ` of the ${trial.possible} sets of size ${trial.size} tested`];
    // Without this, "0 tested" would seem to contradict "no set dominates".
    if (step.kind === "failed" && number(tested) !== trial.possible) return this.counts.replaceChildren(...testing, "; counting did the rest");
    this.counts.replaceChildren(`Trial ${trials.length}: `, el("b", {}, number(built)), built === 1 ? " set built; " : " sets built; ", ...testing);
  }

  #numberLine(trials, decided, low, high) {
    // Drawn in units of the text size, so the presenter's larger type scales all of it.
    const unit = parseFloat(getComputedStyle(this.line).fontSize) / 16;
    const width = this.line.clientWidth / unit || 500;
    const [first, last] = [this.run.lower - 1, this.run.upper];
    const x = (size) => 52 + ((width - 104) * (size - first)) / (last - first);
    const text = (size, y, words, attributes = {}) => svg("text", { x: x(size), y, ...attributes }, words);
    const every = Math.ceil((12 + 9 * String(last).length) / (x(1) - x(0)));
    const sizes = Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
    // The two bounds' names move apart when they would touch, and back within the picture.
    const overlap = Math.max(0, 84 - (x(high) - x(low)));
    const shift = Math.max(0, 42 - x(low) + overlap / 2) - Math.max(0, x(high) + overlap / 2 + 42 - width);
    const description = `low is ${low} and high is ${high}. ` + decided
      .map((trial) => `Size ${trial.size} ${{ cut: "is undecided", failed: "failed", found: "succeeded" }[verdictOf(trial)]}.`).join(" ");
    return svg("svg", { viewBox: `0 0 ${width} 112`, role: "img", "aria-label": description },
      svg("line", { class: "axis", x1: 10, x2: width - 10, y1: 56, y2: 56 }),
      svg("line", { class: "open", x1: x(low), x2: x(high), y1: 56, y2: 56 }),
      sizes.filter((size) => (size - first) % every === 0).map((size) => [
        svg("line", { class: "axis", x1: x(size), x2: x(size), y1: 50, y2: 62 }),
        text(size, 82, size, { class: size > low && size <= high ? "strong" : "quiet" }),
      ]),
      [[low, "low", -1], [high, "high", 1]].map(([size, name, side]) => [
        svg("path", { class: "pointer", d: `M${x(size)} 86l5 7h-10z` }),
        text(size, 108, `${name} = ${size}`, { class: "strong", dx: shift + (side * overlap) / 2 }),
      ]),
      trials.map((trial, order) => {
        const verdict = decided.includes(trial) ? verdictOf(trial) : "running";
        const words = WORDS[verdict];
        const roomy = trial === trials.at(-1) || trials.every((other) => other === trial || Math.abs(x(other.size) - x(trial.size)) > 66);
        return svg("g", { class: `trial ${verdict}`, onclick: () => this.goTo(trial.step) },
          svg("title", {}, `Trial ${order + 1}: size ${trial.size}, ${words}`),
          svg("circle", { cx: x(trial.size), cy: 54, r: 12 }),
          text(trial.size, 60, { running: "?", cut: "?", failed: "✗", found: "✓" }[verdict], { class: "sign" }),
          roomy && [text(trial.size, 17, `trial ${order + 1}`, { class: "quiet" }), text(trial.size, 35, words, { class: "strong" })]);
      }));
  }
}
