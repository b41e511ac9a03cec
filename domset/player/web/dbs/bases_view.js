// The same run as breadth and depth: the bases side by side, each with its extension below it.
import { button, el, listed, number, shortened } from "../core/dom.js";

const OUTCOMES = { failed: () => "✗", improved: (path) => `★ size ${path.improved}` };

export class BasesView {
  constructor(run, goTo) {
    Object.assign(this, { run, goTo });
    this.frame = el("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": "Bases and their extensions" });
    this.element = el("div", { class: "bases" }, this.frame,
      el("p", { class: "key" }, "Across: the bases, in the order tried. Down: what was added to each."));
  }

  show(index, { paths, current, rounds }) {
    if (!rounds.length) {
      return this.frame.replaceChildren(el("p", { class: "placeholder" }, "The bases appear here once the first round begins."));
    }
    this.frame.replaceChildren(el("div", { class: "rounds" }, rounds.map((round, order) => {
      const columns = paths.filter((path) => path.round === order).map((path) => [path.step, this.#column(path, path === current, index)]);
      for (const [step, count] of round.skips) {
        if (step <= index) columns.push([step, this.#note(`${number(count)} more, not recorded`, step)]);
      }
      if (round.switch !== null && round.switch <= index) columns.push([round.switch - 0.5, this.#note("a repeat: now in order", round.switch)]);
      return el("div", { class: "round" },
        el("h2", {}, el("span", {}, `Round ${order + 1}: bases of ${round.base_size}`)),
        el("div", { class: "columns" }, columns.sort(([a], [b]) => a - b).map(([, column]) => column)));
    })));
    this.frame.scrollLeft = this.frame.scrollWidth;
    const newest = this.frame.querySelector("[aria-current=step]");
    this.frame.scrollTop = newest ? newest.offsetTop + 60 - this.frame.clientHeight : 0;
  }

  #node(content, help, step, attributes) {
    return button(content, help, () => this.goTo(step), { tabindex: -1, ...attributes });
  }

  #note(words, step) {
    return this.#node(words, "Go to this step", step, { class: "note" });
  }

  #column(path, isCurrent, index) {
    const { names } = this.run.picture;
    const name = (vertex) => el(path.dropped.has(vertex) ? "s" : "span", {}, shortened(names[vertex], 10));
    const here = (step) => (step === index ? "step" : null);
    const held = path.vertices.length > 4 ? [...path.vertices.slice(0, 3).map(name), el("span", {}, `+${path.vertices.length - 3}`)] : path.vertices.map(name);
    const help = `${path.name}: ${listed(path.vertices.map((vertex) => names[vertex])) || "the forced vertices alone"}`;
    return el("div", { class: `column ${isCurrent ? "current" : ""}` },
      el("span", { class: "quiet" }, `#${number(path.number)}`, el("br"), path.rule),
      this.#node(held.length ? held : "forced", help, path.step, { class: "base", "aria-current": here(path.step) }),
      path.joined.slice(0, 60).map(([vertex, step]) =>
        this.#node(name(vertex), `${path.name} takes ${names[vertex]}`, step, { class: "extension", "aria-current": here(step) })),
      path.outcome in OUTCOMES &&
        this.#node(OUTCOMES[path.outcome](path), `${path.name} ${path.outcome}`, path.end, { class: path.outcome, "aria-current": here(path.end) }));
  }
}
