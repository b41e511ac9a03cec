// A position in a recorded run. Steps hold changes, which are applied or undone in order.

export class Cursor {
  constructor(steps) {
    this.steps = steps;
    this.index = 0;
    this.last = steps.length - 1;
    this.members = new Set(steps[0].added);
  }

  get step() {
    return this.steps[this.index];
  }

  moveTo(wanted) {
    const target = Math.max(0, Math.min(this.last, wanted));
    while (this.index < target) {
      const { added, removed } = this.steps[++this.index];
      this.#change(added, removed);
    }
    while (this.index > target) {
      const { added, removed } = this.steps[this.index--];
      this.#change(removed, added);
    }
  }

  /** The nearest step in a direction (+1 or −1) that passes the test, or else the run's end. */
  find(direction, test) {
    let index = this.index + direction;
    while (index > 0 && index < this.last && !test(this.steps[index], index)) index += direction;
    return Math.max(0, Math.min(this.last, index));
  }

  #change(added, removed) {
    for (const vertex of removed) this.members.delete(vertex);
    for (const vertex of added) this.members.add(vertex);
  }
}

export const badgesOf = ({ gone, fresh }) => new Map([...gone.map((vertex) => [vertex, "gone"]), ...fresh.map((vertex) => [vertex, "fresh"])]);
