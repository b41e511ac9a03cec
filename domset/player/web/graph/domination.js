// What a set dominates, under any kind: all that the browser works out for itself.
import { number } from "../core/dom.js";

function linksOf(order, pairs, forwards, backwards) {
  const links = Array.from({ length: order }, () => []);
  for (let end = 0; end < pairs.length; end += 2) {
    if (forwards) links[pairs[end]].push(pairs[end + 1]);
    if (backwards) links[pairs[end + 1]].push(pairs[end]);
  }
  return links;
}

/** All within `distance` of the sources, nearest first, each with the vertex it was reached from. */
function search(sources, links, distance, allowed = () => true) {
  const parents = new Map([...sources].map((source) => [source, source]));
  for (let level = [...sources], hops = 0; level.length && hops < distance; hops++) {
    const next = [];
    for (const from of level) {
      for (const to of links[from]) {
        if (parents.has(to) || !allowed(to)) continue;
        parents.set(to, from);
        next.push(to);
      }
    }
    level = next;
  }
  return parents;
}

export class Rule {
  /** `kind` may have total, independent, connected, distance, and the graph's `arcs`, `costs` and `sites`. */
  constructor({ names, edges }, kind = {}) {
    this.kind = { distance: 1, ...kind };
    this.neighbours = linksOf(names.length, edges, true, true);
    this.costTags = new Map(kind.costs?.map((cost, vertex) => [vertex, number(cost)]));
    this.successors = kind.arcs ? linksOf(names.length, kind.arcs, true, false) : this.neighbours;
    this.predecessors = kind.arcs ? linksOf(names.length, kind.arcs, false, true) : this.neighbours;
  }

  /** The shortest paths from these vertices to all that they dominate. */
  pathsFrom(vertices) {
    return search(vertices, this.successors, this.kind.distance);
  }

  /** The shortest paths to a vertex from all that could dominate it. */
  pathsTo(vertex) {
    return search([vertex], this.predecessors, this.kind.distance);
  }

  reach(vertex) {
    return [...this.pathsFrom([vertex]).keys()].slice(this.kind.total ? 1 : 0);
  }

  dominators(vertex) {
    return [...this.pathsTo(vertex).keys()].slice(this.kind.total ? 1 : 0);
  }

  /** For each vertex, how many members dominate it. */
  counts(members) {
    const counts = new Int32Array(this.neighbours.length);
    for (const member of members) for (const vertex of this.reach(member)) counts[vertex] += 1;
    return counts;
  }

  /** How many undominated vertices this one would dominate. */
  gain(members, vertex) {
    const counts = this.counts(members);
    return this.reach(vertex).filter((other) => !counts[other]).length;
  }

  /** The vertices that only this member dominates. */
  lostWithout(member, counts) {
    return this.reach(member).filter((vertex) => counts[vertex] === 1);
  }

  cost(members) {
    const total = [...members].reduce((sum, member) => sum + (this.kind.costs?.[member] ?? 1), 0);
    return Number(total.toPrecision(14));
  }

  /** The edges that join two members. */
  edgesWithin(members) {
    return [...members].flatMap((a) => this.neighbours[a].filter((b) => a < b && members.has(b)).map((b) => [a, b]));
  }

  /** Into how many connected parts the members fall, if one is left out. */
  parts(members, without) {
    const left = new Set(members);
    left.delete(without);
    let count = 0;
    for (const first of left) {
      for (const vertex of search([first], this.neighbours, Infinity, (other) => left.has(other)).keys()) left.delete(vertex);
      count += 1;
    }
    return count;
  }

  /** The members of which any one could go without harm. */
  redundant(members, counts) {
    const parts = this.kind.connected && this.parts(members);
    return [...members].filter((member) =>
      !this.lostWithout(member, counts).length && !(this.kind.connected && this.parts(members, member) > parts));
  }
}
