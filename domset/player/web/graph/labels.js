// Names that do not fit inside their marks go beside them, wherever there is room.
import { shortened } from "../core/dom.js";
import { cellRoom } from "./cells.js";

const MOST_LABELS = 400;
const MOST_IN_VIEW = 1500; // with more vertices than MOST_LABELS in view, only the first few are named
const FEW = 30;
const LONGEST_LABEL = 26;
const DIRECTIONS = [[0, 1], [0, -1], [1, 0], [-1, 0], [1, 1], [-1, 1], [1, -1], [-1, -1]];

const overlap = (a, b) =>
  Math.abs(a.x - b.x) * 2 < a.width + b.width && Math.abs(a.y - b.y) * 2 < a.height + b.height;

/** The places beside a point where a label lies wholly within the frame. */
function placesFor(point, width, height, radius, frame) {
  return DIRECTIONS.map(([dx, dy]) => {
    const gap = (radius + 2) * (dx && dy ? 0.8 : 1);
    return { x: point.x + dx * (gap + width / 2), y: point.y + dy * (gap + height / 2), width, height };
  }).filter(({ x, y }) =>
    x >= width / 2 && x <= frame.width - width / 2 && y >= height / 2 && y <= frame.height - height / 2);
}

export class Labels {
  /** Labels are placed in order of importance. One that would cover a mark or a label is left out. */
  constructor(ctx, painter, first, tags) {
    const { picture, points, radius, frame, inView, visible } = painter;
    Object.assign(this, { painter, tags, size: Math.max(12, Math.min(22, radius * 1.05)), placed: new Map(), taggedInside: new Set(), nameless: new Set() });
    // Marks hold names only if nearly all are short; a mixture would be hard to read.
    const fit = (letters) => picture.names.filter((name) => name.length <= letters).length / picture.names.length;
    this.longest = radius >= 13 && fit(4) >= 0.85 ? 4 : radius >= 7.5 && fit(3) === 1 ? 3 : -1;
    if (visible.length > MOST_IN_VIEW) return;
    const isCrowded = visible.length > MOST_LABELS;
    const wanted = [...new Set(isCrowded ? first : [...(tags.size < points.length ? tags.keys() : []), ...first, ...visible])].filter((vertex) => inView[vertex] && this.#text(vertex));
    const taken = isCrowded ? [] : visible.map((vertex) => ({ ...points[vertex], width: radius * 1.7, height: radius * 1.7 }));
    if (painter.cellSize && !isCrowded) taken.push(...visible.map((vertex) => cellRoom(points[vertex], radius, painter.cellSize, picture.cells)));
    this.#font(ctx, 500);
    for (const vertex of isCrowded ? wanted.slice(0, FEW) : wanted) {
      const room = () => placesFor(points[vertex], ctx.measureText(this.#text(vertex)).width + (tags.size ? 14 : 4), this.size, radius * (tags.size ? 1.15 : 1), frame)
        .find((box) => !taken.some((other) => overlap(box, other)));
      const place = room() ?? (tags.has(vertex) && this.nameless.add(vertex) && room());
      if (!place && tags.has(vertex) && this.inside(vertex)) this.taggedInside.add(vertex);
      if (!place) continue;
      taken.push(place);
      this.placed.set(vertex, place);
    }
    if (!this.taggedInside.size) return;
    for (const vertex of [...this.placed.keys()].filter((other) => tags.has(other) && this.inside(other))) {
      this.placed.delete(vertex);
      this.taggedInside.add(vertex);
    }
  }

  /** The name, if it stands inside the mark; or the tag, where not all tags find room beside theirs. */
  inside(vertex) {
    if (this.taggedInside.has(vertex)) return this.tags.get(vertex);
    const name = this.painter.picture.names[vertex];
    return name.length <= this.longest ? name : "";
  }

  /** The placed labels, and on top those of `urgent`, which show even where there is no room. */
  draw(ctx, urgent) {
    for (const [vertex, place] of this.placed) if (this.painter.shown.states[vertex]) this.#write(ctx, vertex, place);
    this.#insist(ctx, urgent);
  }

  /** Over a veil: these labels only, and of those that had no room the first few. */
  drawAgain(ctx, vertices) {
    for (const vertex of vertices) if (this.placed.has(vertex)) this.#write(ctx, vertex, this.placed.get(vertex));
    this.#insist(ctx, vertices.slice(0, 12));
  }

  #insist(ctx, vertices) {
    const { points, radius, frame, colours } = this.painter;
    const taken = [];
    for (const vertex of vertices) {
      if (this.placed.has(vertex) || !points[vertex] || !this.#text(vertex)) continue;
      this.#font(ctx, 700);
      const places = placesFor(points[vertex], ctx.measureText(this.#text(vertex)).width + 6, this.size + 4, radius * 1.5 + 6, frame);
      const place = places.find((box) => !taken.some((other) => overlap(box, other)));
      if (!place) continue;
      taken.push(place);
      ctx.fillStyle = colours.paper;
      ctx.fillRect(place.x - place.width / 2, place.y - place.height / 2, place.width, place.height);
      this.#write(ctx, vertex, place, 700);
    }
  }

  #text(vertex) {
    if (this.taggedInside.has(vertex)) return "";
    const name = this.inside(vertex) || this.nameless.has(vertex) ? "" : shortened(this.painter.picture.names[vertex], LONGEST_LABEL);
    return [name, this.tags.get(vertex)].filter(Boolean).join(" · ");
  }

  #font(ctx, weight) {
    ctx.font = `${weight} ${this.size}px ${this.painter.colours.font}`;
  }

  #write(ctx, vertex, { x, y }, weight = 500) {
    const { paper, ink } = this.painter.colours;
    this.#font(ctx, weight);
    Object.assign(ctx, { textAlign: "center", textBaseline: "middle", lineJoin: "round", lineWidth: 4, strokeStyle: paper, fillStyle: ink });
    ctx.strokeText(this.#text(vertex), x, y);
    ctx.fillText(this.#text(vertex), x, y);
  }
}
