// Real buttons over the vertices, for the keyboard and screen readers. A large graph has one, which roves.
import { el } from "../core/dom.js";
import { ARROWS } from "../core/gestures.js";

const MOST_BUTTONS = 400;

export const vertexOf = ({ target }) => (target.dataset?.vertex ? Number(target.dataset.vertex) : undefined);

export class Handles {
  /** `onVisit` hears where the keyboard is; `onNudge(vertex, dx, dy)` says whether it moved the vertex. */
  constructor({ onVisit, onNudge }) {
    Object.assign(this, { onVisit, onNudge, buttons: [], points: [], current: 0, describe: () => "" });
    this.element = el("div", {
      class: "handles",
      role: "group",
      "aria-label": "Vertices. Arrow keys move between them, and Enter picks one.",
      onkeydown: (event) => this.#key(event),
      onfocusin: (event) => {
        this.goTo(vertexOf(event));
        if (event.target.matches(":focus-visible")) onVisit(this.current);
      },
      onfocusout: () => onVisit(undefined),
    });
  }

  /** Buttons are kept where they can be, so that focus and drags survive a change. */
  place(points, radius) {
    const count = points.length > MOST_BUTTONS ? 1 : points.length;
    Object.assign(this, { points, size: Math.max(2 * radius + 4, points.length > 100 ? 8 : 24) });
    while (this.buttons.length > count) this.buttons.pop().remove();
    while (this.buttons.length < count) this.buttons.push(this.element.appendChild(el("button", { type: "button" })));
    this.goTo(this.current < points.length ? this.current : 0);
  }

  /** Make this the vertex that Tab comes to, and bring every button up to date. */
  goTo(current) {
    this.current = current;
    this.buttons.forEach((each, place) => {
      const vertex = this.buttons.length === 1 ? current : place;
      const { x, y } = this.points[vertex];
      const style = `left:${x}px;top:${y}px;width:${this.size}px;height:${this.size}px`;
      const wanted = { style, "data-vertex": `${vertex}`, tabindex: vertex === current ? "0" : "-1", "aria-label": this.describe(vertex) };
      // Setting an attribute to what it is would still cost a layout.
      for (const [name, value] of Object.entries(wanted)) if (each.getAttribute(name) !== value) each.setAttribute(name, value);
    });
  }

  focus(vertex) {
    this.goTo(vertex);
    this.buttons[this.buttons.length === 1 ? 0 : vertex]?.focus({ preventScroll: true });
  }

  #key(event) {
    const [from, count, arrow] = [this.current, this.points.length, ARROWS[event.key]];
    // Page Up and Page Down go through the vertices in order, so none is ever out of reach.
    const listed = { PageUp: (from + count - 1) % count, PageDown: (from + 1) % count }[event.key];
    if (event.shiftKey ? !(arrow && this.onNudge(from, ...arrow)) : listed === undefined && !arrow) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.shiftKey) return;
    this.focus(listed ?? this.#nearest(from, arrow));
    this.onVisit(this.current);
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
