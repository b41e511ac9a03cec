// What the solver has found for one question, and the set on show among its best sets.

const ROLES = { e: "every", s: "some", n: "none", u: "unknown" };

export const difference = (from, without) => [...from].filter((vertex) => !without.has(vertex));

const keyOf = (vertices) => [...vertices].sort((a, b) => a - b).join();

export class Answers {
  /** `free` and `best` are without and with the choices: { members, cost, lower }, { text } or null. */
  constructor(found, startsAtShown) {
    Object.assign(this, found);
    this.first = new Set(this.best?.members);
    this.changes = [...(found.sets?.changes ?? [[]])];
    this.keys = this.changes.map(keyOf);
    // The server has checked this one; a list that is not whole may not hold it.
    if (this.best?.members && this.placeOf(this.shown) < 0) {
      const change = this.#changeTo(this.shown);
      this.changes.splice(0, this.sets?.ending === "more" ? 1 : 0, change);
      this.keys = this.changes.map(keyOf);
    }
    // The set that a pin or ban leads to is the first of its list, wherever the solver found it.
    const place = startsAtShown && this.best?.members ? this.placeOf(this.shown) : 0;
    for (const list of [this.changes, this.keys]) list.push(...list.splice(0, place));
  }

  get isProved() {
    return Boolean(this.best?.members) && this.best.cost === this.best.lower;
  }

  /** Each set is kept as the vertices in which it differs from the first. */
  setAt(place) {
    const members = new Set(this.first);
    for (const vertex of this.changes[place]) if (!members.delete(vertex)) members.add(vertex);
    return members;
  }

  placeOf(members) {
    return this.keys.indexOf(keyOf(this.#changeTo(members)));
  }

  roleOf(vertex) {
    return this.roles && ROLES[this.roles[vertex]];
  }

  #changeTo(members) {
    return [...difference(members, this.first), ...difference(this.first, new Set(members))];
  }
}
