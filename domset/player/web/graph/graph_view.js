// The graph. vis-network holds the viewport and the vertices; the painter gives them their look.
import "./vis-network.js";
import { button, el, listed } from "../core/dom.js";
import { dominatorCounts, neighboursOf } from "./domination.js";
import { Handles } from "./handles.js";
import { legendItems, palette, stateName } from "./marks.js";
import { Painter } from "./painter.js";

/** About the least distance between two vertices; one close pair does not shrink them all. */
function spacing(nodes) {
  if (nodes.length < 2) return Infinity;
  const nearest = nodes.map((a) =>
    Math.sqrt(nodes.reduce((least, b) => (a === b ? least : Math.min(least, (a.x - b.x) ** 2 + (a.y - b.y) ** 2)), Infinity)));
  nearest.sort((a, b) => a - b);
  return Math.max(nearest[0], 0.5 * nearest[nearest.length >> 1], 1);
}

export class GraphView {
  /** `fixed` keeps the whole box in view, however the vertices move within it. `aside` ends the legend. */
  constructor({ legend, aside = "", onPick = () => {}, fixed = false }) {
    Object.assign(this, { legendKeys: legend, aside, fixed, zoom: 1, first: [], pickable: false });
    this.shown = { members: new Set() };
    this.canvas = el("div", { class: "canvas", role: "img" });
    this.handles = new Handles(onPick);
    this.fallback = el("div", { class: "too-large", tabindex: 0, hidden: true });
    this.zoomButtons = el("div", { class: "zoom" },
      button("+", "Zoom in; then drag to move about", () => this.#zoomBy(1.6), { "aria-label": "Zoom in" }),
      button("−", "Zoom out", () => this.#zoomBy(1 / 1.6), { "aria-label": "Zoom out" }));
    this.element = el("div", { class: "graph" }, this.canvas, this.handles.element, this.fallback, this.zoomButtons);
    this.legend = el("ul", { class: "legend", "aria-label": "Legend" });
    this.observer = new ResizeObserver(() => this.refresh());
    this.observer.observe(this.element);
  }

  /** `first` are the vertices whose names matter most where not all fit. */
  setPicture(picture, first = []) {
    const same = picture.id && picture.id === this.picture?.id;
    Object.assign(this, { picture, first, shown: { members: new Set() }, states: null });
    const drawn = !picture.tooLarge;
    this.fallback.hidden = drawn;
    this.canvas.hidden = this.legend.hidden = this.zoomButtons.hidden = !drawn;
    if (!drawn) {
      this.neighbours = null;
      return this.handles.place([], 0);
    }
    if (!same) {
      this.neighbours = neighboursOf(picture.names.length, picture.edges);
      this.spacing = spacing(picture.nodes);
      if (!this.fixed) this.zoom = 1;
      this.network ??= this.#network(picture.options);
      this.painter = null;
      this.network.setData({ nodes: picture.nodes.map((node) => ({ ...node })), edges: [] });
    }
    this.refresh();
  }

  /** Show a set. `roles` marks forced vertices and leaves; `badges` maps vertices to badges. */
  show({ members, badges = new Map(), roles = false }) {
    this.shown = { members, badges, roles };
    const { names, forced = [], leaves = [], tooLarge } = this.picture;
    const chosen = [...members].sort((a, b) => a - b).map((vertex) => names[vertex]);
    if (tooLarge) {
      const list = el("p", {}, `In the set: ${listed(chosen, 300) || "nothing yet"}.`);
      return this.fallback.replaceChildren(el("p", {}, tooLarge), list);
    }
    this.states = Array.from(dominatorCounts(this.neighbours, members), (count) => (count ? "dominated" : "open"));
    if (roles) for (const vertex of leaves) this.states[vertex] = "leaf";
    for (const vertex of members) this.states[vertex] = "member";
    if (roles) for (const vertex of forced) this.states[vertex] = "forced";
    const order = `${names.length} ${names.length === 1 ? "vertex" : "vertices"}`;
    this.canvas.setAttribute("aria-label", `Graph of ${order}. In the set: ${listed(chosen, 40) || "nothing"}.`);
    this.#describe();
    this.network.redraw();
  }

  setPickable(pickable) {
    if (pickable === this.pickable) return;
    this.pickable = pickable;
    this.#placeHandles();
  }

  /** Fit to the element and take up the theme's colours. */
  refresh() {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (!this.network || this.picture.tooLarge || !width || !height) return;
    this.frame = { width, height };
    this.colours = palette(this.element);
    this.legend.replaceChildren(...legendItems(this.legendKeys, this.colours));
    if (this.aside) this.legend.append(el("li", { class: "aside" }, this.aside));
    this.network.setSize(`${width}px`, `${height}px`);
    this.#zoomBy(1);
  }

  /** The point of the picture under a pointer event. */
  pointAt({ clientX, clientY }) {
    const { left, top } = this.canvas.getBoundingClientRect();
    return this.network.DOMtoCanvas({ x: clientX - left, y: clientY - top });
  }

  destroy() {
    this.observer.disconnect();
    this.network?.destroy();
  }

  #network(options) {
    const network = new globalThis.vis.Network(this.canvas, {}, {
      ...options,
      autoResize: false,
      layout: { improvedLayout: false },
      // The wheel is left to scroll the page.
      interaction: { ...options.interaction, zoomView: false, selectable: false, hover: true },
      nodes: { shape: "custom", ctxRenderer: (node) => this.#renderer(node) },
    });
    this.canvas.firstChild.removeAttribute("tabindex");
    network.on("beforeDrawing", (ctx) => {
      this.#followViewport();
      this.#onScreen(ctx, (painter) => painter.edges(ctx, this.neighbours, this.shown.members));
    });
    network.on("afterDrawing", (ctx) => this.#onScreen(ctx, (painter) => {
      const badged = this.shown.badges.size <= 6 ? [...this.shown.badges.keys()] : [];
      painter.names(ctx, [...badged, this.hovered]);
    }));
    network.on("hoverNode", ({ node }) => (this.hovered = node));
    network.on("blurNode", () => (this.hovered = undefined));
    return network;
  }

  #renderer({ ctx, id }) {
    const size = this.painter ? (2 * this.painter.radius) / this.network.getScale() : 20;
    return {
      drawNode: () => this.#onScreen(ctx, (painter) => painter.vertex(ctx, id, this.states[id], this.shown.badges.get(id))),
      nodeDimensions: { width: size, height: size },
    };
  }

  #onScreen(ctx, paint) {
    if (!this.painter || !this.states) return;
    ctx.save();
    const ratio = ctx.canvas.width / this.frame.width;
    ctx.setTransform(ratio, 0, 0, ratio, 0, 0);
    paint(this.painter);
    ctx.restore();
  }

  #radius(scale) {
    const largest = Math.max(15, Math.min(this.frame.height, this.frame.width) / 22);
    const long = this.picture.names.some((name) => name.length > 4);
    const room = this.spacing * scale * (long ? 0.27 : 0.35);
    return Math.max(this.fixed && this.picture.names.length < 80 ? 11 : 2, Math.min(largest, room));
  }

  #zoomBy(factor) {
    this.zoom = Math.max(1, Math.min(40, this.zoom * factor));
    const { nodes, box, names } = this.picture;
    const corners = this.fixed || !nodes.length ? [{ x: 0, y: 0 }, { x: box[0], y: box[1] }] : nodes;
    const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
    const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    const long = names.some((name) => name.length > 4);
    const fit = (margin) => Math.max(0.01, Math.min(
      (this.frame.width - 2 * margin - (long ? 70 : 0)) / Math.max(right - left, 1),
      (this.frame.height - 2 * margin - (long ? 10 : 0)) / Math.max(bottom - top, 1)));
    const square = this.picture.board ? Math.min(this.frame.width, this.frame.height) / this.picture.board : 0;
    const margin = this.fixed ? 26 : Math.max(1.6 * this.#radius(fit(20)), square / 2) + 6;
    const position = this.zoom > 1 ? this.network.getViewPosition() : { x: (left + right) / 2, y: (top + bottom) / 2 };
    this.element.classList.toggle("zoomed", this.zoom > 1);
    this.network.setOptions({ interaction: { dragView: this.zoom > 1 } });
    this.viewport = null;
    this.network.moveTo({ position, scale: fit(margin) * this.zoom });
    this.network.redraw();
  }

  #followViewport() {
    if (!this.frame || this.picture.tooLarge) return;
    const [scale, centre] = [this.network.getScale(), this.network.getViewPosition()];
    const viewport = `${scale} ${centre.x} ${centre.y}`;
    if (viewport === this.viewport && this.painter) return;
    this.viewport = viewport;
    const { picture, frame, colours, first } = this;
    const points = picture.nodes.map((node) => this.network.canvasToDOM(node));
    this.painter = new Painter({ picture, points, radius: this.#radius(scale), frame, colours, first });
    this.#placeHandles();
  }

  #placeHandles() {
    if (!this.painter) return;
    this.handles.place(this.pickable && !this.picture.tooLarge ? this.painter.points : [], this.painter.radius);
    this.#describe();
  }

  #describe() {
    if (!this.states || !this.pickable) return;
    const { badges } = this.shown;
    this.handles.describe(this.picture.names, this.states.map((state, vertex) =>
      stateName(state) + (badges.has(vertex) ? `, ${stateName(badges.get(vertex))}` : "")));
  }
}
