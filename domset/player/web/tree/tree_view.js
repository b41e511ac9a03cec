// The one view of a tree: it follows the current path, zooms, pans, and folds what is finished.
//
// A drawing is { width, height, focus, nodes, folded } and may have `rows`, named in a `gutter`.
// Lengths are in sixteenths of the text size, so the presenter's larger type scales all of it.
import { Camera } from "./camera.js";
import { button, el, number, svg } from "../core/dom.js";
import { listenForGestures } from "../core/gestures.js";
import looks from "../core/looks.js";
import { worded } from "../core/words.js";
import { drawNodes, drawRows } from "./shapes.js";

const REACH = 24; // of a tap

function keyItem(entry) {
  const line = looks.tree_lines[entry];
  if (!line) return el("li", {}, worded(entry.replace("✂", "✂\uFE0E")));
  const style = `border-top: ${line.width}px ${line.dashed ? "dotted" : "solid"} var(--${line.colour})`;
  return el("li", {}, el("span", { class: "line", style }), line.text);
}

export class TreeView {
  /** `key` names the algorithm whose lines and signs are explained under the tree, if any. */
  constructor({ name, placeholder, key, goTo }) {
    Object.assign(this, { goTo, camera: new Camera(), unfolded: false });
    this.canvas = svg("svg", { "aria-hidden": "true" });
    this.placeholder = el("p", { class: "placeholder" }, placeholder);
    this.frame = el("div", { class: "frame roomy", tabindex: 0, role: "group", "aria-label": name }, this.canvas, this.placeholder);
    this.zoomButtons = listenForGestures(this.frame, this.#gestures(), { plainArrows: false });
    for (const each of this.zoomButtons.children) each.setAttribute("aria-label", `${each.getAttribute("aria-label")}: tree`);
    this.frame.append(this.zoomButtons);
    this.toggle = button("Unfold", "Show the finished parts of the tree, or fold them away", () => this.#unfold(!this.unfolded), { class: "unfold" });
    this.element = el("div", { class: "tree" }, this.frame,
      key && el("ul", { class: "key" }, looks.tree_keys[key].map(keyItem)));
    this.observer = new ResizeObserver(() => {
      this.size = null;
      if (this.draw) this.show(this.draw);
    });
    this.observer.observe(this.frame);
  }

  /** `draw(room, unfolded)` gives the drawing, or null while there is no tree. */
  show(draw) {
    this.draw = draw;
    // Measured once for each size: asking at every step would force a layout.
    if (!this.size?.width) {
      const unit = parseFloat(getComputedStyle(this.frame).fontSize) / 16;
      this.size = { unit, width: this.frame.clientWidth / unit, height: this.frame.clientHeight / unit };
    }
    const { width, height } = this.size;
    const drawing = (this.drawing = width && height ? draw({ width, height }, this.unfolded) : null);
    this.placeholder.hidden = Boolean(drawing);
    this.zoomButtons.hidden = !drawing;
    this.toggle.hidden = !this.unfolded && !drawing?.folded;
    this.toggle.textContent = this.unfolded ? "Fold" : `Unfold ${number(drawing?.folded ?? 0)}`;
    if (!drawing) return this.canvas.replaceChildren();
    this.gutter = drawing.gutter ?? 0;
    this.camera.follow(drawing, { width: width - this.gutter, height });
    this.#paint();
  }

  destroy() {
    this.observer.disconnect();
  }

  #paint() {
    const { camera, drawing, gutter, size } = this;
    this.frame.classList.toggle("zoomed", this.unfolded || camera.chosen !== null);
    this.canvas.setAttribute("viewBox", `${-gutter} 0 ${size.width} ${size.height}`);
    const { bands, names } = drawRows(drawing.rows ?? [], camera, gutter);
    this.canvas.replaceChildren(bands, drawNodes(drawing.nodes, camera), names);
  }

  #unfold(unfolded) {
    this.unfolded = unfolded;
    this.camera.chosen = null;
    this.show(this.draw);
  }

  #tap(point) {
    const distance = (node) => {
      const { x, y } = this.camera.toScreen(node);
      return Math.hypot(Math.max(0, Math.abs(x - point.x) - (node.half ?? 0) * this.camera.scale / 2), y - point.y);
    };
    const nearest = this.drawing.nodes.reduce((a, b) => (distance(b) <= distance(a) ? b : a));
    if (distance(nearest) > REACH) return;
    if (nearest.step === undefined) this.#unfold(true);
    else this.goTo(nearest.step);
  }

  #gestures() {
    const drawn = (action) => (...given) => this.drawing && action(...given);
    const moved = (action) => drawn((...given) => {
      action(...given);
      this.#paint();
    });
    const inside = (point) => point && { x: point.x / this.size.unit - this.gutter, y: point.y / this.size.unit };
    return {
      pan: moved((dx, dy) => this.camera.pan(dx / this.size.unit, dy / this.size.unit)),
      zoom: moved((factor, point) => this.camera.zoom(factor, inside(point))),
      fit: drawn(() => {
        this.camera.chosen = "whole";
        this.show(this.draw);
      }),
      tap: drawn((point) => this.#tap(inside(point))),
    };
  }
}
