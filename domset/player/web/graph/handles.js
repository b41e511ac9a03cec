// A real button over each vertex, so that mouse, touch, keyboard and screen readers all reach it.
import { el } from "../core/dom.js";

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export class Handles {
  constructor(onPick) {
    this.onPick = onPick;
    this.buttons = [];
    this.element = el("div", {
      class: "handles",
      role: "group",
      "aria-label": "Vertices. Arrow keys move between them, and Enter picks one.",
      onkeydown: (event) => this.#walk(event),
    });
  }

  /** Buttons are kept where they can be, so that focus and drags survive a change. */
  place(points, radius) {
    this.points = points;
    while (this.buttons.length > points.length) this.buttons.pop().remove();
    while (this.buttons.length < points.length) this.#addButton(this.buttons.length);
    if (points.length && !this.buttons.some((each) => each.tabIndex === 0)) this.buttons[0].tabIndex = 0;
    const size = Math.max(2 * radius + 4, points.length > 100 ? 8 : 24);
    points.forEach(({ x, y }, vertex) => {
      this.buttons[vertex].style.cssText = `left:${x}px;top:${y}px;width:${size}px;height:${size}px`;
    });
  }

  describe(names, states) {
    this.buttons.forEach((each, vertex) => {
      each.title = names[vertex];
      each.setAttribute("aria-label", `Vertex ${names[vertex]}, ${states[vertex]}`);
    });
  }

  #addButton(vertex) {
    const handle = el("button", {
      type: "button",
      tabindex: -1,
      "data-vertex": vertex,
      onclick: () => this.onPick(vertex),
      onfocus: () => this.buttons.forEach((each) => (each.tabIndex = each === handle ? 0 : -1)),
    });
    this.buttons.push(handle);
    this.element.append(handle);
  }

  #walk(event) {
    const from = this.buttons.indexOf(event.target);
    if (from < 0 || event.shiftKey) return;
    const count = this.buttons.length;
    // Page Up and Page Down go through the vertices in order, so none is ever out of reach.
    const listed = { PageUp: (from + count - 1) % count, PageDown: (from + 1) % count }[event.key];
    if (listed === undefined && !(event.key in ARROWS)) return;
    event.preventDefault();
    event.stopPropagation();
    this.buttons[listed ?? this.#nearest(from, ARROWS[event.key])].focus();
  }

  #nearest(from, [dx, dy]) {
    let [best, least] = [from, Infinity];
    this.points.forEach(({ x, y }, vertex) => {
      const [right, down] = [x - this.points[from].x, y - this.points[from].y];
      const along = right * dx + down * dy;
      const cost = along + 2.5 * Math.abs(right * dy - down * dx);
      if (along > 1 && cost < least) [best, least] = [vertex, cost];
    });
    return best;
  }
}
