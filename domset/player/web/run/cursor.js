// A position in a recorded run. Steps hold changes, which are applied or undone in order.

export class Cursor {
  constructor(steps) {
    this.steps = steps;
    this.index = 0;
    this.last = steps.length - 1;
    this.members = new Set();
    this.states = new Map();
    this.cells = new Map();
    this.#change(steps[0], +1);
  }

  get step() {
    return this.steps[this.index];
  }

  moveTo(wanted) {
    const target = Math.max(0, Math.min(this.last, wanted));
    while (this.index < target) this.#change(this.steps[++this.index], +1);
    while (this.index > target) this.#change(this.steps[this.index--], -1);
  }

  /** What the graph view shows at this step. A question is about the next, so this one's hints would mislead. */
  look(isAsking = false) {
    const { fresh, gone, marks } = this.step;
    const own = (marks?.badges ?? []).filter(([, badge]) => !isAsking || (badge !== "about" && badge !== "struck"));
    return {
      // In order, so that a step's picture does not depend on the way there.
      members: new Set([...this.members].sort((a, b) => a - b)),
      states: this.states,
      cells: new Map(this.cells),
      badges: new Map([...own, ...gone.map((vertex) => [vertex, "gone"]), ...fresh.map((vertex) => [vertex, "fresh"])]),
      shades: isAsking ? [] : (marks?.shades ?? []).map((pairs) => new Map(pairs)),
      lines: marks?.lines ?? [],
      bare: marks?.is_bare,
    };
  }

  /** The nearest step in a direction (+1 or −1) that passes the test, or else the run's end. */
  find(direction, test) {
    let index = this.index + direction;
    while (index > 0 && index < this.last && !test(this.steps[index], index)) index += direction;
    return Math.max(0, Math.min(this.last, index));
  }

  /** Apply a step (+1) or undo it (−1). */
  #change({ added, removed, marks }, direction) {
    const [coming, going] = direction > 0 ? [added, removed] : [removed, added];
    for (const vertex of going) this.members.delete(vertex);
    for (const vertex of coming) this.members.add(vertex);
    for (const name of marks ? ["states", "cells"] : []) {
      for (const [vertex, before, now] of direction > 0 ? marks[name] : marks[name].toReversed()) {
        const value = direction > 0 ? now : before;
        if (value === null) this[name].delete(vertex);
        else this[name].set(vertex, value);
      }
    }
  }
}
