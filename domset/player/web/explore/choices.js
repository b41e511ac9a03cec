// The pins, bans and moves, which show at once here and are repeated to the server until it has them.

const FIRST_RETRY_MS = 2500;

export class Choices {
  /** `onShow()` gives the set and the overlay that go with each message. */
  constructor(host, graph, onShow) {
    Object.assign(this, { host, graph, onShow, pins: [], bans: [], past: [], moves: new Map(), author: Math.random().toString(36).slice(2), sent: 0 });
  }

  get any() {
    return this.pins.length + this.bans.length > 0;
  }

  /** Whether the server's data answers the choices as they now stand. */
  hear({ pins, bans, revision }) {
    if (this.pending && revision !== this.pending.revision) return `${pins} ${bans}` === `${this.pins} ${this.bans}`;
    this.stop();
    this.moves.clear();
    Object.assign(this, { pins, bans, pending: null });
    return true;
  }

  /** `list` is "pins" or "bans". A vertex that is on it already is released. */
  toggle(list, vertex) {
    const next = { pins: this.pins.filter((other) => other !== vertex), bans: this.bans.filter((other) => other !== vertex) };
    if (!this[list].includes(vertex)) next[list] = [...next[list], vertex].sort((a, b) => a - b);
    this.set(next);
  }

  set(next) {
    this.past.push({ pins: this.pins, bans: this.bans, shown: this.onShow().shown });
    Object.assign(this, next);
    this.send();
  }

  undo() {
    const { shown, ...before } = this.past.pop();
    Object.assign(this, before);
    this.send({ shown });
  }

  move(vertex, { x, y }) {
    this.moves.set(vertex, [vertex, x, y]);
    this.send();
  }

  send(more = {}) {
    if (this.host.standalone) return;
    const { graph, pins, bans } = this;
    this.pending = { graph, pins, bans, moves: [...this.moves.values()], ...this.onShow(), share: false, ...more, revision: `${this.author}.${++this.sent}` };
    this.#offer(FIRST_RETRY_MS);
  }

  stop() {
    clearTimeout(this.retry);
  }

  // A click elsewhere on the page can overtake a message, and the server then never sees it.
  #offer(wait) {
    this.stop();
    this.host.send({ ...this.pending, wait });
    this.retry = setTimeout(() => this.#offer(2 * wait), wait);
  }
}
