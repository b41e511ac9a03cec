// The one view of a graph: it shows a set, and can be zoomed, panned, hovered and picked from.
import { counted, el, listed } from "../core/dom.js";
import { listenForGestures } from "../core/gestures.js";
import { Rule } from "./domination.js";
import { Framing } from "./framing.js";
import { Handles, vertexOf } from "./handles.js";
import { legendItems, palette, stateName } from "./marks.js";
import { Screen } from "./screen.js";

const NUDGE_PIXELS = 14;
const NONE = new Map();

export class GraphView {
  /**
   * `fixed` keeps the whole box in view, however the vertices move within it. `aside` ends the legend.
   * With `onMove(vertex, point, isLast)` vertices can be dragged; `onBackground` hears of other taps.
   */
  constructor({ legend, aside = "", onPick, onMove, onBackground, fixed = false, plainArrows = true, veil = 0.25 }) {
    Object.assign(this, { legendKeys: legend, aside, onPick, onMove, onBackground, fixed, pickable: false });
    this.canvas = el("div", { class: "canvas", role: "img" });
    this.handles = new Handles({ onVisit: (vertex) => this.#visit(vertex), onNudge: (...move) => this.#nudge(...move) });
    this.handles.describe = (vertex) => this.#describe(vertex);
    this.fallback = el("div", { class: "too-large", tabindex: 0, hidden: true });
    this.element = el("div", { class: "graph", tabindex: -1 }, this.canvas, this.handles.element, this.fallback);
    this.screen = new Screen(this.canvas, veil, (painter) => {
      this.element.classList.toggle("zoomed", !this.screen.viewport.isHome);
      this.handles.place(this.pickable ? painter.points : [], painter.radius);
    });
    this.zoomButtons = listenForGestures(this.element, this.#gestures(), { plainArrows });
    this.element.append(this.zoomButtons);
    this.legend = el("ul", { class: "legend", "aria-label": "Legend" });
    this.observer = new ResizeObserver(() => this.refresh());
    this.observer.observe(this.element);
  }

  /** `first` are the vertices whose names matter most where not all fit; `kind` is as `Rule` takes it. */
  setPicture(picture, first = [], kind = undefined) {
    const before = this.picture;
    const same = picture.id && picture.id === before?.id;
    const drawn = !picture.tooLarge;
    this.picture = same ? before : picture;
    this.fallback.hidden = drawn;
    this.canvas.hidden = this.legend.hidden = this.zoomButtons.hidden = !drawn;
    if (!drawn) {
      this.rule = null;
      return this.handles.place([], 0);
    }
    if (!same || kind?.id !== this.rule.kind.id) this.rule = new Rule(picture, kind);
    if (!same) this.framing = new Framing(picture, this.fixed);
    const sameVertices = before?.names.length === picture.names.length && picture.names.every((name, vertex) => name === before.names[vertex]);
    if (!sameVertices && !this.fixed) this.screen.viewport.isHome = true;
    if (!sameVertices) this.screen.forget();
    this.screen.set({ picture: this.picture, rule: this.rule, framing: this.framing, first });
    this.refresh();
  }

  /**
   * Show a set. `states` overrules the look of any vertex, and "" hides one. `badges`, `tags` and `cells`
   * map vertices to badges, texts beside them and boxes under them. `shades` are paths to shade as `Rule`
   * gives them, `lines` are [look, pairs], and `bare` leaves out the edges by which the set dominates.
   */
  show({ members, badges = NONE, states: given = NONE, tags = NONE, cells = NONE, shades = [], lines = [], bare = false }) {
    const { names, tooLarge } = this.picture;
    const chosen = [...members].sort((a, b) => a - b).map((vertex) => names[vertex]);
    if (tooLarge) {
      const list = el("p", {}, `In the set: ${listed(chosen, 300) || "nothing yet"}.`);
      return this.fallback.replaceChildren(el("p", {}, tooLarge), list);
    }
    const states = Array.from(this.rule.counts(members), (count) => (count ? "dominated" : "open"));
    for (const vertex of this.rule.kind.sites ?? []) states[vertex] = "site";
    for (const vertex of members) states[vertex] = "member";
    for (const [vertex, state] of given) states[vertex] = state;
    this.shown = { members, badges, states, cells, shades, lines, bare };
    this.canvas.setAttribute("aria-label", `Graph of ${counted(names.length, "vertex", "vertices")}. In the set: ${listed(chosen, 40) || "nothing"}.`);
    this.screen.set({ tags });
    this.screen.show(this.shown);
  }

  setPickable(pickable) {
    this.pickable = pickable;
  }

  setLegend(keys) {
    this.legendKeys = keys;
    if (!this.colours || `${keys} ${this.colours.ink} ${this.aside}` === this.drawnLegend) return;
    this.drawnLegend = `${keys} ${this.colours.ink} ${this.aside}`;
    this.legend.replaceChildren(...legendItems(keys, this.colours));
    if (this.aside) this.legend.append(el("li", { class: "aside" }, this.aside));
  }

  /** Ring a vertex and light what `paths` reach; with `find`, go to where it can be read. */
  select(vertex, paths, find = false) {
    this.screen.select(vertex === undefined ? null : { vertex, paths });
    if (find) this.#reveal(vertex, this.picture.names.length > 100 ? this.framing.legible : 0);
  }

  /** The canvas on which the picture stands now, at its zoom. */
  get bitmap() {
    return this.canvas.querySelector("canvas");
  }

  moveVertex(vertex, point) {
    this.picture.points[vertex] = point;
    this.screen.moved(vertex);
  }

  /** Fit to the element and take up the theme's colours. */
  refresh() {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (!this.rule || !width || !height) return;
    const colours = palette(this.element);
    if (JSON.stringify(colours) !== JSON.stringify(this.colours)) this.colours = colours;
    if (width !== this.frame?.width || height !== this.frame?.height) this.frame = { width, height };
    this.setLegend(this.legendKeys);
    this.screen.set({ frame: this.frame, colours: this.colours });
    this.screen.restage();
  }

  destroy() {
    this.observer.disconnect();
    this.screen.destroy();
  }

  #gestures() {
    const { viewport } = this.screen;
    const at = (point, event) => vertexOf(event) ?? this.screen.vertexAt(point, event.pointerType === "touch" ? 14 : 4);
    const drawn = (action) => (...given) => (this.rule && viewport.frame ? action(...given) : undefined);
    return {
      pan: drawn((dx, dy) => (this.fixed && viewport.isHome) || viewport.pan(dx, dy)),
      zoom: drawn((factor, point) => viewport.zoom(factor, point)),
      fit: drawn(() => {
        viewport.isHome = true;
        this.screen.restage(true);
      }),
      hover: drawn((point, event) => this.screen.hover(point && !this.fixed ? at(point, event) : undefined)),
      grab: drawn((point, event) => {
        // Among mere dots a drag means a pan, or there would be nowhere to take hold of the picture.
        const vertex = this.onMove && this.screen.painter?.radius > 3 ? at(point, event) : undefined;
        if (vertex === undefined) return;
        const name = this.picture.names[vertex]; // another graph may arrive in the middle of the drag
        return (to, isLast) => this.picture.names[vertex] === name && this.onMove?.(vertex, viewport.pointAt(to), isLast);
      }),
      tap: drawn((point, event) => {
        const vertex = at(point, event);
        if (!this.pickable) this.screen.hover(vertex);
        else if (vertex === undefined) this.onBackground?.(viewport.pointAt(point));
        else this.onPick(vertex);
      }),
    };
  }

  #visit(vertex) {
    if (!this.fixed) this.screen.hover(vertex);
    if (vertex !== undefined) this.#reveal(vertex, 0);
  }

  #reveal(vertex, scale) {
    const { viewport, painter } = this.screen;
    if (!painter) return;
    const { x, y } = painter.points[vertex];
    const isSeen = x > 8 && y > 8 && x < this.frame.width - 8 && y < this.frame.height - 8;
    if (!isSeen || viewport.camera.scale < 0.9 * scale) viewport.flyTo(this.picture.points[vertex], scale);
  }

  #nudge(vertex, dx, dy) {
    if (!this.onMove) return false;
    const [{ x, y }, step] = [this.picture.points[vertex], NUDGE_PIXELS / this.screen.viewport.camera.scale];
    this.onMove(vertex, { x: x + dx * step, y: y + dy * step }, true);
    return true;
  }

  #describe(vertex) {
    const { states, badges, cells } = this.shown;
    const looks = [states[vertex], badges.get(vertex)].filter(Boolean).map(stateName);
    return [`Vertex ${this.picture.names[vertex]}`, ...looks, ...(cells.get(vertex)?.texts ?? [])].join(", ");
  }
}
