// Paints a graph in screen coordinates: the backdrop once for each viewport, the rest each step.
import { shortened } from "../core/dom.js";
import { drawLabel, placeLabels, placesFor } from "./labels.js";
import { drawMark } from "./marks.js";

const MOST_LABELS = 400;
const LONGEST_LABEL = 26;

export class Painter {
  /** `points` are on the screen, and `first` are the vertices whose names matter most. */
  constructor({ picture, points, radius, frame, colours, first }) {
    Object.assign(this, { picture, points, radius, frame, colours });
    // Small marks hold names only if all are short; a mixture would be hard to read.
    const longest = radius >= 13 ? 4 : radius >= 7.5 && picture.names.every((name) => name.length <= 3) ? 3 : -1;
    this.inside = picture.names.map((name) => name.length <= longest);
    this.fontSize = Math.max(12, Math.min(22, radius * 1.05));
    this.backdrop = this.#backdrop();
    this.labels = this.#labels(first);
  }

  edges(ctx, neighbours, members) {
    ctx.drawImage(this.backdrop, 0, 0, this.frame.width, this.frame.height);
    ctx.strokeStyle = this.colours.accent;
    const crowded = this.picture.edges.length > 12 * this.points.length;
    ctx.lineWidth = Math.max(1, Math.min(5, this.radius * (crowded ? 0.1 : 0.22)));
    // In a crowded graph one edge to each dominated vertex says as much as all of them.
    const reached = new Set(members);
    ctx.beginPath();
    for (const member of members) {
      for (const neighbour of neighbours[member]) {
        if (reached.has(neighbour)) continue;
        if (crowded) reached.add(neighbour);
        this.#line(ctx, member, neighbour);
      }
    }
    ctx.stroke();
  }

  vertex(ctx, vertex, state, badge) {
    const { x, y } = this.points[vertex];
    const label = this.inside[vertex] ? this.picture.names[vertex] : "";
    const prominent = state === "member" || state === "forced";
    const radius = prominent ? Math.max(this.radius, 4) : this.radius;
    ctx.translate(x, y);
    drawMark(ctx, this.colours, { state, badge, radius, label });
  }

  /** The placed names, and on top those of `urgent`, which show even where there is no room. */
  names(ctx, urgent) {
    ctx.font = `500 ${this.fontSize}px ${this.colours.font}`;
    for (const [vertex, place] of this.labels) drawLabel(ctx, this.colours, this.#text(vertex), place);
    ctx.font = `700 ${this.fontSize + 2}px ${this.colours.font}`;
    for (const vertex of urgent) {
      if (this.inside[vertex] || this.labels.has(vertex) || !this.points[vertex]) continue;
      const { width } = ctx.measureText(this.#text(vertex));
      const [place] = placesFor(this.points[vertex], width, this.fontSize, this.radius * 1.5, this.frame);
      if (!place) continue;
      ctx.fillStyle = this.colours.paper;
      ctx.fillRect(place.x - width / 2 - 3, place.y - place.height / 2 - 2, width + 6, place.height + 4);
      drawLabel(ctx, this.colours, this.#text(vertex), place);
    }
  }

  #text(vertex) {
    return shortened(this.picture.names[vertex], LONGEST_LABEL);
  }

  #line(ctx, from, to) {
    ctx.moveTo(this.points[from].x, this.points[from].y);
    ctx.lineTo(this.points[to].x, this.points[to].y);
  }

  #backdrop() {
    const canvas = document.createElement("canvas");
    canvas.width = Math.max(1, this.frame.width * devicePixelRatio);
    canvas.height = Math.max(1, this.frame.height * devicePixelRatio);
    const ctx = canvas.getContext("2d");
    ctx.scale(devicePixelRatio, devicePixelRatio);
    if (this.picture.board > 1) this.#board(ctx);
    const { edges } = this.picture;
    ctx.strokeStyle = this.colours.edge;
    ctx.lineWidth = edges.length > 600 ? 1 : Math.max(1, this.radius * 0.1);
    ctx.globalAlpha = Math.max(0.05, Math.min(1, (5 * this.points.length) / (edges.length || 1)));
    // Short paths: a canvas is slow to stroke one path that crosses itself many times.
    for (let end = 0; end < edges.length; end += 2) {
      ctx.beginPath();
      this.#line(ctx, edges[end], edges[end + 1]);
      ctx.stroke();
    }
    return canvas;
  }

  #board(ctx) {
    const xs = this.points.map(({ x }) => x);
    const [left, top] = [Math.min(...xs), Math.min(...this.points.map(({ y }) => y))];
    const side = (Math.max(...xs) - left) / (this.picture.board - 1);
    ctx.fillStyle = this.colours.square;
    for (const { x, y } of this.points) {
      if (Math.round((x - left + y - top) / side) % 2) ctx.fillRect(x - side / 2, y - side / 2, side, side);
    }
  }

  #labels(first) {
    const { width, height } = this.frame;
    const visible = (vertex) => {
      const { x, y } = this.points[vertex];
      return x >= 0 && x <= width && y >= 0 && y <= height;
    };
    const shown = [...new Set([...first, ...this.points.keys()])].filter(visible);
    if (shown.length > MOST_LABELS) return new Map();
    const ctx = this.backdrop.getContext("2d");
    ctx.font = `500 ${this.fontSize}px ${this.colours.font}`;
    const wanted = shown.filter((vertex) => !this.inside[vertex]).map((vertex) => ({
      vertex,
      point: this.points[vertex],
      width: ctx.measureText(this.#text(vertex)).width + 4,
      height: this.fontSize,
    }));
    return placeLabels(wanted, shown.map((vertex) => this.points[vertex]), this.radius, this.frame);
  }
}
