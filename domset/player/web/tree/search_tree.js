// The depth-first tree of BDS or MSC up to a step, as a drawing. The oldest finished parts are
// folded into counts until the rest fits. `tests/fixtures/folding.json` holds the slides to the same folding.
import { counted, number, shortened } from "../core/dom.js";
import looks from "../core/looks.js";

const [GAP, SWAP_GAP, EDGE, HALF_HEIGHT] = [6, 15, 14, 11];
const ROW = { least: 38, most: 56 };
const RECENT = { least: 2, most: 80 }; // nodes that stay unfolded
const SIGNS = { ...looks.tree_signs, prune: `${looks.tree_signs.prune}\uFE0E` }; // as text, not as an emoji

const halfOf = (label) => 7 + 4.3 * [...label].reduce((sum, letter) => sum + (letter === "\uFE0E" ? 0 : letter > "\u2e7f" ? 1.8 : 1), 0);

export class SearchTree {
  constructor({ nodes, steps }) {
    this.steps = steps;
    this.nodes = nodes.map((node, place) => {
      const label = (SIGNS[node.kind] ?? "") + shortened(node.label, 10);
      return { ...node, place, end: place, levels: 1, label, half: halfOf(label), children: [] };
    });
    for (const node of this.nodes) this.nodes[node.parent]?.children.push(node);
    for (const node of this.nodes.toReversed()) {
      const parent = this.nodes[node.parent];
      if (parent) Object.assign(parent, { end: Math.max(parent.end, node.end), levels: Math.max(parent.levels, node.levels + 1) });
    }
  }

  drawing(index, room, unfolded) {
    const current = this.nodes[this.steps[index].node];
    if (!current) return null;
    const { path, best, root, last, laid } = this.folding(current, index);
    let [early, late] = unfolded ? [0, 0] : [Math.max(root.place, last - RECENT.most), Math.max(root.place, last - RECENT.least)];
    while (early < late) {
      const middle = (early + late) >> 1;
      if (laid(middle).width <= room.width) late = middle;
      else early = middle + 1;
    }
    const { boxes, width } = laid(late);
    const row = Math.max(ROW.least, Math.min(ROW.most, (room.height - 2 * EDGE - 24) / Math.max(1, root.levels - 1)));
    const at = (box) => ({ x: box.x, y: EDGE + box.depth * row });
    // Reductions do not grow the tree, so the node at which they happen counts them.
    const note = /^rule_[1-6]/.test(this.steps[index].kind) && counted(index - current.step, "rule used", "rules used");
    const nodes = boxes.map((box) => {
      const { node, parent, elder, half } = box;
      const from = parent && { x: parent.x, y: at(parent).y + HALF_HEIGHT };
      if (!node) return { ...at(box), from, half, label: box.label, look: "search fold", title: `${number(box.count)} finished nodes. Click to unfold them.` };
      const state = `${best.has(node) ? "improving" : ""} ${path.has(node) ? "current" : ""} ${node === current ? "here" : ""}`;
      const after = node.kind === "swap" ? elder.x + elder.half : undefined;
      const { label, step } = node;
      return { ...at(box), from, half, after, label, step, look: `search ${node.kind} ${state}`, sign: node.is_dead ? "✗" : node === current && note, title: this.steps[step].text };
    });
    const height = nodes.reduce((most, node) => Math.max(most, node.y), 0) + EDGE + 16;
    const folded = boxes.reduce((sum, box) => sum + (box.count ?? 0), 0);
    return { width, height, nodes, folded, focus: at(boxes.find((box) => box.node === current)) };
  }

  /** `laid(since)` lays the tree out with what ended before that node folded, but for the current and the best path. */
  folding(current, index) {
    const path = this.#pathTo(current);
    const root = [...path].at(-1);
    const grown = this.nodes.slice(root.place, root.end + 1).filter((node) => node.step <= index);
    const best = this.#pathTo(grown.findLast((node) => node.kind === "found"));
    const last = grown.at(-1).place;
    return { path, best, root, last, laid: (since) => layOut(root, last, (node) => node.end < since && !path.has(node) && !best.has(node)) };
  }

  #pathTo(end) {
    const path = new Set();
    for (let node = end; node; node = this.nodes[node.parent]) path.add(node);
    return path;
  }
}

/** The children so far, with each run of folded ones as a count. */
function shownChildren(parent, last, isFolded) {
  const shown = [];
  for (const node of parent.children) {
    if (node.place > last) break;
    const count = node.end - node.place + 1;
    if (!isFolded(node)) shown.push({ node });
    else if (shown.at(-1)?.count) shown.at(-1).count += count;
    else shown.push({ count, first: node });
  }
  return shown.map((box) => (box.count === 1 ? { node: box.first } : box));
}

/** Each box goes as far left as its level allows, and a parent over the middle of its children. */
function layOut(root, last, isFolded) {
  const [boxes, taken] = [[], []]; // taken: how far each level is filled
  const place = (box, depth) => {
    if (box.count) box.label = `⋯ ${number(box.count)}`;
    const start = boxes.push(Object.assign(box, { depth, half: box.node?.half ?? halfOf(box.label) }));
    const children = box.node ? shownChildren(box.node, last, isFolded) : [];
    children.forEach((child, order) => place(Object.assign(child, { parent: box, elder: children[order - 1] }), depth + 1));
    const free = (taken[depth] ?? 0) + (box.node?.kind === "swap" ? SWAP_GAP : GAP) + box.half;
    const middle = children.length ? (children[0].x + children.at(-1).x) / 2 : free;
    box.x = Math.max(free, middle);
    taken[depth] = box.x + box.half;
    for (let below = start; free > middle && below < boxes.length; below++) {
      const other = boxes[below];
      other.x += free - middle;
      taken[other.depth] = other.x + other.half;
    }
  };
  place({ node: root }, 0);
  return { boxes, width: Math.max(...taken) + GAP };
}
