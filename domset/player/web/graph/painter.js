// Paints a graph for one camera, in screen pixels: the backdrop once, the set at each change.
import looks from "../core/looks.js";
import { cellSize, drawCells } from "./cells.js";
import { arrowHead, drawEdges, line } from "./edges.js";
import { Labels } from "./labels.js";
import { drawDots, drawMark, isProminent, SHADES } from "./marks.js";

const LEAST_MARK = 3.5; // a smaller vertex is a plain dot
const MOST_WITH_DOMINATION = 2500; // vertices in view
const MOST_INK = 0.03; // the length of all bold edges, for each pixel of the frame

function bitmap({ width, height }) {
  const canvas = new OffscreenCanvas(Math.max(1, width * devicePixelRatio), Math.max(1, height * devicePixelRatio));
  const ctx = canvas.getContext("2d");
  ctx.scale(devicePixelRatio, devicePixelRatio);
  return ctx;
}

export class Painter {
  /** `first` are the vertices whose names matter most, and `tags` stand beside vertices. */
  constructor({ picture, rule, framing, camera, radius, frame, colours, first, tags }) {
    Object.assign(this, { picture, rule, camera, radius, frame, colours, cellSize: cellSize({ picture, framing, camera }) });
    this.points = picture.points.map(({ x, y }) => ({ x: x * camera.scale + camera.x, y: y * camera.scale + camera.y }));
    const within = (at, size) => at >= -radius && at <= size + radius;
    this.inView = Uint8Array.from(this.points, ({ x, y }) => within(x, frame.width) && within(y, frame.height));
    this.visible = [...this.points.keys()].filter((vertex) => this.inView[vertex]);
    const ctx = bitmap(frame);
    ctx.fillStyle = colours.paper;
    ctx.fillRect(0, 0, frame.width, frame.height);
    if (picture.board > 1) this.#board(ctx);
    if (!picture.grows) drawEdges(ctx, this, rule.kind.arcs ?? picture.edges, Boolean(rule.kind.arcs));
    this.backdrop = ctx.canvas;
    this.labels = new Labels(ctx, this, first, tags);
  }

  /** The picture with this set on it, kept until the set changes. */
  still(shown) {
    if (shown === this.shown) return this.pen.canvas;
    const ctx = (this.pen ??= bitmap(this.frame));
    this.shown = shown;
    ctx.drawImage(this.backdrop, 0, 0, this.frame.width, this.frame.height);
    ctx.lineCap = ctx.lineJoin = "round";
    const { edges, grows } = this.picture;
    if (grows) drawEdges(ctx, this, edges.filter((_, end) => shown.states[edges[end]] && shown.states[edges[end ^ 1]]), false);
    shown.shades.forEach((paths, place) => this.#shade(ctx, paths, SHADES[place % SHADES.length], 0.4));
    if (!shown.bare && this.visible.length <= MOST_WITH_DOMINATION) {
      if (this.picture.range) this.#ranges(ctx, shown.members);
      this.#domination(ctx, shown.members);
    }
    for (const [key, pairs] of shown.lines) this.#lines(ctx, key, pairs);
    this.#vertices(ctx, this.visible);
    this.#cells(ctx, this.cellSize ? this.visible : [...shown.badges.keys(), ...shown.lines.flatMap(([, pairs]) => pairs.flat())]);
    this.labels.draw(ctx, shown.badges.size <= 6 ? [...shown.badges.keys()] : []);
    return ctx.canvas;
  }

  /** Bring out a vertex and what `paths` reach from it; with a `veil`, the rest fades. */
  light(ctx, vertex, paths, veil) {
    if (!this.shown.states[vertex]) return;
    Object.assign(ctx, { lineCap: "round", lineJoin: "round", fillStyle: this.colours.paper, globalAlpha: veil });
    if (veil) ctx.fillRect(0, 0, this.frame.width, this.frame.height);
    const near = new Map([...paths].slice(0, 1500).filter(([other]) => this.shown.states[other]));
    this.#shade(ctx, near, this.colours.glow, 0.45, Math.max(2, this.radius * 0.55));
    if (veil || this.points.length > 400) this.#strokes(ctx, [...near].slice(1), this.colours.ink, Math.max(1, this.radius * 0.1), veil && this.rule.kind.arcs);
    this.#vertices(ctx, [...near.keys()].filter((other) => other !== vertex), LEAST_MARK);
    this.#mark(ctx, vertex, Math.max(this.radius, 6));
    this.#cells(ctx, this.cellSize ? near.keys() : [vertex]);
    this.labels.drawAgain(ctx, [...near.keys()]);
  }

  ring(ctx, vertex) {
    if (this.shown.badges.has(vertex)) return; // its own ring says more
    Object.assign(ctx, { strokeStyle: this.colours.ink, lineWidth: 3 });
    ctx.beginPath();
    ctx.arc(this.points[vertex].x, this.points[vertex].y, Math.max(this.radius, 6) * 1.4 + 5, 0, 2 * Math.PI);
    ctx.stroke();
  }

  /** The nearest vertex within `slack` of its mark, if there is one. */
  vertexAt({ x, y }, slack) {
    let [found, least] = [undefined, (this.radius + slack) ** 2];
    for (const vertex of this.visible) {
      const distance = (this.points[vertex].x - x) ** 2 + (this.points[vertex].y - y) ** 2;
      if (distance <= least) [found, least] = [vertex, distance];
    }
    return found;
  }

  #vertices(ctx, vertices, least = 0) {
    const { states, badges } = this.shown;
    const radius = Math.max(least, this.radius);
    const asDots = radius < LEAST_MARK && vertices.length > 400;
    if (asDots) drawDots(ctx, this.colours, vertices, this.points, states, radius);
    for (const vertex of asDots ? badges.keys() : vertices) {
      if (states[vertex]) this.#mark(ctx, vertex, isProminent(states[vertex]) || badges.has(vertex) ? Math.max(radius, 4) : radius);
    }
  }

  #cells(ctx, vertices) {
    const { cells } = this.shown;
    if (!cells.size) return;
    for (const vertex of vertices) if (cells.has(vertex)) drawCells(ctx, this.colours, this.points[vertex], this.radius, cells.get(vertex), this.cellSize);
  }

  /** Lines with one of the looks of `looks.json`, as wide as bold edges are in this picture. */
  #lines(ctx, key, pairs, arrows = false) {
    const { colour, width, dotted } = looks.lines[key];
    const bold = Math.max(1, Math.min(5, this.radius * (this.#isCrowded ? 0.1 : 0.22)));
    ctx.setLineDash(dotted ? [bold * 1.2, bold * 2.2] : []);
    this.#strokes(ctx, this.#legible(pairs), this.colours[colour], width * bold, arrows);
    ctx.setLineDash([]);
  }

  get #isCrowded() {
    return this.picture.edges.length > 12 * this.points.length;
  }

  #mark(ctx, vertex, radius) {
    const { states, badges } = this.shown;
    ctx.save();
    ctx.translate(this.points[vertex].x, this.points[vertex].y);
    drawMark(ctx, this.colours, { state: states[vertex], badge: badges.get(vertex), radius, label: this.labels.inside(vertex) });
    ctx.restore();
  }

  /** `pairs` are [to, from], as the entries of a search's paths are. */
  #strokes(ctx, pairs, colour, width, arrows = false) {
    Object.assign(ctx, { strokeStyle: colour, fillStyle: colour, lineWidth: width });
    for (const [to, from] of pairs) {
      ctx.beginPath();
      line(ctx, this.points[from], this.points[to]);
      ctx.stroke();
      if (arrows) arrowHead(ctx, this.points[from], this.points[to], this.radius);
    }
  }

  /** In a large graph, the shortest of the edges in view, up to an amount of ink. */
  #legible(pairs) {
    if (this.points.length <= 400) return pairs;
    const length = ([a, b]) => Math.hypot(this.points[a].x - this.points[b].x, this.points[a].y - this.points[b].y);
    let ink = MOST_INK * this.frame.width * this.frame.height;
    return pairs.filter(([a, b]) => this.inView[a] || this.inView[b]).sort((a, b) => length(a) - length(b)).filter((pair) => (ink -= length(pair)) > 0);
  }

  #domination(ctx, members) {
    const { kind, successors } = this.rule;
    const paths = [...this.rule.pathsFrom(members)].slice(members.size);
    // In a crowded graph one edge to each dominated vertex says as much as all of them.
    const near = this.#isCrowded || this.points.length > 2000 ? paths.filter(([, from]) => members.has(from)) :
      [...members].flatMap((from) => successors[from].filter((to) => !members.has(to)).map((to) => [to, from]));
    this.#lines(ctx, "edge", near, Boolean(kind.arcs));
    this.#lines(ctx, "farther", paths.filter(([, from]) => !members.has(from)), Boolean(kind.arcs));
    if (kind.connected || kind.total || kind.independent) this.#lines(ctx, kind.independent ? "clash" : "backbone", this.rule.edgesWithin(members));
  }

  /** One shape, so that its parts do not darken each other. */
  #shade(ctx, paths, colour, alpha, width = 2.7 * this.radius + 2) {
    if (![...paths.keys()].some((vertex) => this.inView[vertex])) return void (ctx.globalAlpha = 1);
    Object.assign(ctx, { strokeStyle: colour, fillStyle: colour, globalAlpha: alpha, lineWidth: width });
    ctx.beginPath();
    for (const [to, from] of paths) line(ctx, this.points[from], { x: this.points[to].x + 0.01, y: this.points[to].y });
    ctx.stroke();
    ctx.globalAlpha = 1;
  }

  #ranges(ctx, members) {
    const range = this.picture.range * this.camera.scale;
    Object.assign(ctx, { strokeStyle: this.colours.accent, fillStyle: this.colours.accent, lineWidth: 1 });
    for (const member of members) {
      const { x, y } = this.points[member];
      if (x < -range || y < -range || x > this.frame.width + range || y > this.frame.height + range) continue;
      ctx.beginPath();
      ctx.arc(x, y, range, 0, 2 * Math.PI);
      ctx.globalAlpha = 0.07;
      ctx.fill();
      ctx.globalAlpha = 0.55;
      ctx.stroke();
    }
    ctx.globalAlpha = 1;
  }

  /** The board fills the middle of the box, wherever its pieces have been dragged. */
  #board(ctx) {
    const { board, box: [width, height] } = this.picture;
    const { scale, x, y } = this.camera;
    const side = (height / (board - 1)) * scale;
    const [left, top] = [x + ((width - height) / 2) * scale - side / 2, y - side / 2];
    ctx.fillStyle = this.colours.square;
    for (let square = 0; square < board * board; square++) {
      const [row, column] = [Math.floor(square / board), square % board];
      if ((row + column) % 2) ctx.fillRect(left + column * side, top + row * side, side, side);
    }
  }
}
