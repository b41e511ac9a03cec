// The binary tree that DBS has explored: a level for each vertex, a path for each set.
import { counted, el, shortened, svg } from "../core/dom.js";
import { byBits, depthScale, edgesOf, rowsFor } from "./tree_layout.js";

const ROW = { least: 14, most: 34 };
const SIGNS = { failed: "✗", improved: "★", growing: "●", sigma: "σ" };
const [TOP, BOTTOM] = [8, 22];

export class TreeView {
  constructor(run, goTo) {
    Object.assign(this, { run, goTo });
    this.levelOf = new Map(run.levels.map((vertex, level) => [vertex, level]));
    this.bits = el("p", { class: "bits", title: "The set as a bit string: one digit for each level, from the top" });
    this.frame = el("div", { class: "scroll", tabindex: 0, role: "group", "aria-label": "Solution tree" });
    const key = (style, words) => el("li", {}, el("span", { class: `line ${style}` }), words);
    this.element = el("div", { class: "tree" }, this.bits, this.frame,
      el("ul", { class: "key" }, key("base", "1: base"), key("extension", "1: extension"), key("zero", "0: left out"),
        el("li", {}, "✗ failed"), el("li", {}, "★ improved")));
  }

  show(index, { paths, current }, members) {
    const { run } = this;
    if (!index) {
      this.bits.replaceChildren();
      return this.frame.replaceChildren(el("p", { class: "placeholder" },
        "The tree grows here. It has a level for each vertex: an edge marked 1 takes the vertex and an edge marked 0 leaves it out, so each path is a set."));
    }
    const focus = current ?? this.#setOnShow(index, members, paths);
    const columns = this.#columns([...paths.filter((path) => path !== focus), focus]);
    const drawn = columns.find((path) => path.source === focus);
    this.bits.replaceChildren(...this.#bitString(drawn));

    const unit = parseFloat(getComputedStyle(this.frame).fontSize) / 16;
    const [width, height] = [this.frame.clientWidth / unit || 360, this.frame.clientHeight / unit || 300];
    const trunk = run.trunk.length > 2 ? [counted(run.trunk.length, "forced", "forced")] : run.trunk.map((vertex) => run.picture.names[vertex]);
    const room = height - TOP - BOTTOM;
    const rows = rowsFor(run.levels.length, drawn.levels, room / ROW.least - trunk.length);
    const names = [...trunk, ...rows.map(({ from, to }) => (to - from > 1 ? `⋯ ${to - from}` : run.picture.names[run.levels[from]]))]
      .map((name) => shortened(name, 11));
    const row = Math.max(ROW.least, Math.min(ROW.most, room / Math.max(1, names.length)));
    const left = 12 + 7.5 * Math.max(2, ...names.map((name) => name.length));
    const column = Math.min(64, (width - left - 34) / columns.length);
    const scale = depthScale(rows);
    const place = {
      x: (position) => left + 4 + (width - left - 34) / 2 + column * (position - (columns.length - 1) / 2),
      y: (depth) => TOP + row * (trunk.length + scale[depth]),
      roomy: column >= 30,
      column,
    };
    const { edges, root } = edgesOf(columns, run.levels.length);
    const taken = (position) => position < trunk.length || drawn.levels.includes(rows[position - trunk.length].from);
    const bottom = place.y(run.levels.length) + BOTTOM;
    this.frame.replaceChildren(svg("svg", { viewBox: `0 0 ${width} ${bottom}`, "aria-hidden": "true" },
      names.map((name, position) => [
        position % 2 === 0 && svg("rect", { class: "band", x: 0, y: TOP + row * position, width, height: row }),
        svg("text", { class: `level ${taken(position) ? "strong" : "quiet"}`, x: left - 8, y: TOP + row * (position + 0.5) + 4.5 }, name),
      ]),
      edges.filter((edge) => !edge.group.includes(drawn)).map((edge) => this.#edge(edge, place, null)),
      this.#trunk(trunk.length, place.x(root), row),
      edges.filter((edge) => edge.group.includes(drawn)).map((edge) => this.#edge(edge, place, drawn)),
      columns.map((path) => this.#end(path, place, path === drawn))));
    const newest = run.steps[index].fresh.map((vertex) => this.levelOf.get(vertex)).findLast((level) => level !== undefined);
    this.frame.scrollTop = newest === undefined ? 0 : (place.y(newest) - height / 2) * unit;
  }

  /** Between bases the path on show is the greedy set, σ, a repeated draw or the answer. */
  #setOnShow(index, members, paths) {
    const chosen = [...members].filter((vertex) => this.levelOf.has(vertex));
    const same = paths.findLast(({ ones }) => ones.size === chosen.length && chosen.every((vertex) => ones.has(vertex)));
    const { kind } = this.run.steps[index];
    const outcome = kind === "switch" || kind === "skip" ? "growing" : "sigma";
    const ones = new Map(chosen.map((vertex) => [vertex, { step: index, part: outcome === "sigma" ? "extension" : "base" }]));
    return same ?? { ones, outcome, name: "This set", step: index, last: index };
  }

  /** One column for each different set; of equal ones the latest stands for all. */
  #columns(paths) {
    const distinct = new Map(paths.map((source) => {
      const levels = [...source.ones.keys()].map((vertex) => this.levelOf.get(vertex)).sort((a, b) => a - b);
      return [levels.join(), { source, levels }];
    }));
    return [...distinct.values()].sort(byBits).map((path, column) => ({ ...path, column }));
  }

  #bitString({ source, levels }) {
    const { trunk, levels: all } = this.run;
    const repeated = (bit, count) => (count > 5 && trunk.length + all.length > 36 ? ` ${bit}×${count} ` : bit.repeat(count));
    const parts = [el("b", { class: "forced" }, repeated("1", trunk.length))];
    let from = 0;
    for (const level of levels) {
      parts.push(repeated("0", level - from), el("b", { class: source.ones.get(all[level]).part }, "1"));
      from = level + 1;
    }
    return [...parts, repeated("0", all.length - from)];
  }

  #trunk(rows, x, row) {
    const label = this.run.trunk.length > rows ? `1×${this.run.trunk.length}` : "1";
    return svg("g", { class: "edge current forced", onclick: () => this.goTo(1) },
      svg("title", {}, "The forced vertices"),
      svg("circle", { class: "node", cx: x, cy: TOP, r: 4 }),
      Array.from({ length: rows }, (_, position) => [
        svg("line", { x1: x, x2: x, y1: TOP + row * position, y2: TOP + row * (position + 1) }),
        svg("text", { x: x + 8, y: TOP + row * (position + 0.5) + 4 }, label),
        svg("circle", { class: "node", cx: x, cy: TOP + row * (position + 1), r: 4 }),
      ]));
  }

  #edge({ group, bit, from, to, x1, x2 }, place, drawn) {
    const { source } = drawn ?? group.reduce((a, b) => (a.source.step > b.source.step ? a : b));
    const vertex = this.run.levels[from];
    const { step, part } = bit ? source.ones.get(vertex) : { step: source.step, part: "zero" };
    const [start, end] = [{ x: place.x(x1), y: place.y(from) }, { x: place.x(x2), y: place.y(to) }];
    const improving = group.some((path) => path.source.outcome === "improved");
    const label = to - from > 1 ? `0×${to - from}` : String(bit);
    const labelled = end.y - start.y >= 11 && (drawn || place.roomy);
    const leftward = end.x < start.x - 1;
    return svg("g", { class: `edge ${part} ${drawn ? "current" : improving ? "improving" : "faded"}`, onclick: () => this.goTo(step) },
      svg("title", {}, bit ? `${source.name} takes ${this.run.picture.names[vertex]}` : source.name),
      svg("line", { x1: start.x, y1: start.y, x2: end.x, y2: end.y }),
      labelled && svg("text", {
        class: leftward ? "leftward" : "",
        x: (start.x + end.x) / 2 + (leftward ? -7 : 7),
        y: (start.y + end.y) / 2 + (start.x === end.x ? 4 : -1),
      }, label),
      svg("circle", { class: "target", cx: end.x, cy: end.y, r: Math.min(9, Math.max(4, place.column / 2)) }),
      (bit || drawn || place.roomy) && svg("circle", { class: "node", cx: end.x, cy: end.y, r: drawn && bit ? 4.5 : 2.5 }));
  }

  #end({ source, column }, place, isCurrent) {
    const small = source.outcome === "failed" && !isCurrent;
    return svg("text", {
      class: `end ${source.outcome}`,
      x: place.x(column),
      y: place.y(this.run.levels.length) + 17,
      "font-size": small ? Math.min(14, place.column * 1.3) : 17,
      onclick: () => this.goTo(source.last),
    }, SIGNS[source.outcome], svg("title", {}, source.name));
  }
}
