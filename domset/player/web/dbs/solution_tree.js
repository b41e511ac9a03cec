// The binary tree that DBS has explored, as a drawing: a level for each vertex, a path for each set.
// Older paths are folded away until the rest can be read.
import { counted, shortened } from "../core/dom.js";
import { byBits, depthScale, edgesOf, rowsFor } from "./tree_layout.js";

const SIGNS = { failed: "✗", improved: "★", growing: "●", sigma: "●" };
const [TOP, BOTTOM, SIDE] = [8, 26, 30];
const LEAST_HEIGHT = 250; // in less, only one path would fit, so a lower frame shows a part and follows the search
const COLUMN = { least: 34, most: 64 };

export class SolutionTree {
  constructor(run) {
    this.run = run;
    this.levelOf = new Map(run.levels.map((vertex, level) => [vertex, level]));
    this.trunk = run.trunk.length > 2 ? [counted(run.trunk.length, "forced", "forced")] : run.trunk.map((vertex) => this.#name(vertex));
    const longest = run.levels.reduce((most, vertex) => Math.max(most, this.#name(vertex).length), 4);
    this.gutter = 10 + 7.5 * Math.max(longest, ...this.trunk.map((name) => name.length));
  }

  /** The path on show: a base's, or between bases the greedy set, the best set, a repeated draw or the answer. */
  focus(index, { paths, current }, members) {
    if (current) return current;
    const chosen = [...members].filter((vertex) => this.levelOf.has(vertex));
    const same = paths.findLast(({ ones }) => ones.size === chosen.length && chosen.every((vertex) => ones.has(vertex)));
    const { kind } = this.run.steps[index];
    const outcome = kind === "switch" || kind === "skip" ? "growing" : "sigma";
    const ones = new Map(chosen.map((vertex) => [vertex, { step: index, part: outcome === "sigma" ? "extension" : "base" }]));
    return same ?? { ones, outcome, name: "This set", step: index, last: index };
  }

  levelsOf({ ones }) {
    return [...ones.keys()].map((vertex) => this.levelOf.get(vertex)).sort((a, b) => a - b);
  }

  drawing(index, { paths }, focus, room, unfolded) {
    const { run, trunk, gutter } = this;
    const others = paths.filter((path) => path !== focus);
    const [width, height] = [room.width - gutter - SIDE, Math.max(LEAST_HEIGHT, room.height) - TOP - BOTTOM];
    const kept = unfolded ? others : this.#thatFit(others, focus, width, height);
    const columns = this.#columns([...kept, focus]);
    const drawn = columns.find((path) => path.source === focus);
    const rows = rowsFor(run.levels.length, trunk.length, columns.flatMap((path) => path.levels), height);
    const column = Math.max(COLUMN.least, Math.min(COLUMN.most, width / columns.length));
    const depths = depthScale(rows, trunk.length);
    const point = (position, depth) => ({ x: SIDE / 3 + column * (position + 0.5), y: TOP + depths[depth] });
    const { edges, root } = edgesOf(columns, run.levels.length);
    const isCurrent = (edge) => edge.group.includes(drawn);
    const bottom = TOP + depths.at(-1);
    const newest = run.steps[index].fresh.map((vertex) => this.levelOf.get(vertex)).findLast((level) => level !== undefined);
    const taken = new Set(drawn.levels);
    return {
      width: column * columns.length + SIDE,
      height: bottom + BOTTOM,
      gutter,
      folded: others.length - kept.length,
      focus: point(drawn.column, newest === undefined ? run.levels.length : newest + 1),
      rows: rows.map(({ from, to, top, height: tall }, order) => ({
        top: TOP + top,
        height: tall,
        name: trunk[order] ?? (to - from > 1 ? `⋯ ${to - from}` : this.#name(run.levels[from])),
        isTaken: order < trunk.length || taken.has(from),
      })),
      nodes: [
        ...edges.filter((edge) => !isCurrent(edge)).map((edge) => this.#node(edge, point, null)),
        ...this.#trunk(rows, point(root, 0).x),
        ...edges.filter(isCurrent).map((edge) => this.#node(edge, point, drawn)),
        ...columns.map(({ source, column: position }) =>
          ({ x: point(position, 0).x, y: bottom + 13, look: `end ${source.outcome}`, sign: SIGNS[source.outcome], title: source.name, step: source.last })),
      ],
    };
  }

  #name(vertex) {
    return shortened(this.run.picture.names[vertex], 11);
  }

  /** The latest path that improved and then the latest others, for as long as there is room. */
  #thatFit(others, focus, width, height) {
    const wanted = new Set([others.findLast((path) => path.outcome === "improved"), ...others.toReversed()]);
    const [kept, ones] = [new Set(), this.levelsOf(focus)];
    for (const path of [...wanted].filter(Boolean)) {
      ones.push(...this.levelsOf(path));
      const last = rowsFor(this.run.levels.length, this.trunk.length, ones, height).at(-1);
      if ((kept.size + 2) * COLUMN.least > width || last?.top + last?.height > height + 1) break;
      kept.add(path);
    }
    return others.filter((path) => kept.has(path));
  }

  /** One column for each different set; of equal ones the latest stands for all. */
  #columns(paths) {
    const distinct = new Map(paths.map((source) => {
      const levels = this.levelsOf(source);
      return [levels.join(), { source, levels }];
    }));
    return [...distinct.values()].sort(byBits).map((path, column) => ({ ...path, column }));
  }

  #trunk(rows, x) {
    const bit = this.run.trunk.length > this.trunk.length ? `1×${this.run.trunk.length}` : "1";
    const common = { x, look: "current forced", radius: 4, title: "The forced vertices", step: 1 };
    return [{ ...common, y: TOP }, ...rows.slice(0, this.trunk.length).map(({ top, height }) =>
      ({ ...common, y: TOP + top + height, from: { x, y: TOP + top }, bit }))];
  }

  #node({ group, bit, from, to, x1, x2 }, point, drawn) {
    const { source } = drawn ?? group.reduce((a, b) => (a.source.step > b.source.step ? a : b));
    const vertex = this.run.levels[from];
    const { step, part } = bit ? source.ones.get(vertex) : { step: source.step, part: "zero" };
    const [start, end] = [point(x1, from), point(x2, to)];
    const improving = group.some((path) => path.source.outcome === "improved");
    return {
      ...end,
      from: start,
      look: `${part} ${drawn ? "current" : improving ? "improving" : "faded"}`,
      bit: drawn && end.y - start.y >= 11 ? (to - from > 1 ? `0×${to - from}` : String(bit)) : null,
      radius: bit ? (drawn ? 4.5 : 3.5) : null,
      title: bit ? `${source.name} takes ${this.run.picture.names[vertex]}` : source.name,
      step,
    };
  }
}
