// Decides what is painted when. A small graph is painted afresh for every frame. A large one slides
// and scales its last bitmap while the camera moves, and is painted again once it rests.
import { line } from "./edges.js";
import { Painter } from "./painter.js";
import { Viewport } from "./viewport.js";

const REST_MS = 140;

const isSame = (a, b) => a.scale === b.scale && Math.abs(a.x - b.x) < 0.01 && Math.abs(a.y - b.y) < 0.01;

export class Screen {
  /** `veil` is how far the rest fades on hover. `onPaint(painter)` hears of each new painter and each new set. */
  constructor(element, veil, onPaint) {
    Object.assign(this, { veil, onPaint, given: { tags: new Map() } });
    this.viewport = new Viewport(element, (ctx, camera) => this.#draw(ctx, camera));
  }

  /** Some of what a painter is made from. */
  set(given) {
    if (Object.entries(given).every(([name, value]) => this.given[name] === value)) return;
    if (given.picture && given.picture !== this.given.picture) this.shown = null;
    Object.assign(this.given, given);
    this.painter = this.overview = null;
  }

  forget() {
    this.hovered = this.selected = undefined;
  }

  /** Take up a new size or picture. A dragged vertex does not shift the camera, unless `refit` asks. */
  restage(refit = false) {
    const { framing, frame } = this.given;
    if (refit || this.staged?.framing !== framing || this.staged.frame !== frame) this.viewport.setStage(framing.stage(frame));
    this.staged = { framing, frame };
    this.viewport.redraw();
  }

  show(shown) {
    this.shown = shown;
    this.viewport.redraw();
  }

  select(selected) {
    this.selected = selected;
    this.viewport.redraw();
  }

  hover(vertex) {
    if (vertex === this.hovered) return;
    this.hovered = vertex;
    this.viewport.redraw();
  }

  moved(vertex) {
    this.overview = null;
    if (this.#isLarge()) this.dragged = vertex;
    else this.painter = null;
    this.viewport.redraw();
  }

  vertexAt(point, slack) {
    return this.isMoving ? undefined : this.painter?.vertexAt(point, slack);
  }

  destroy() {
    clearTimeout(this.resting);
    this.viewport.destroy();
  }

  #isLarge() {
    return this.given.picture.names.length > 400 || this.given.picture.edges.length > 5000;
  }

  #draw(ctx, camera) {
    const { frame, framing, rule } = this.given;
    if (!this.shown || !frame) return;
    const isStale = !this.painter || !isSame(camera, this.painter.camera) || this.dragged !== undefined;
    this.isMoving = isStale && this.painter && this.#isLarge();
    if (this.isMoving) return this.#slide(ctx, camera);
    if (isStale) this.painter = new Painter({ ...this.given, camera, radius: framing.radius(camera.scale, frame) });
    const { painter, selected, hovered } = this;
    const isNew = painter.shown !== this.shown;
    ctx.drawImage(painter.still(this.shown), 0, 0, frame.width, frame.height);
    if (this.viewport.isHome) this.overview = painter;
    if (isNew) this.onPaint(painter);
    if (selected) painter.light(ctx, selected.vertex, selected.paths, 0);
    if (painter.points[hovered] && hovered !== selected?.vertex) painter.light(ctx, hovered, rule.pathsFrom([hovered]), this.veil);
    if (selected) painter.ring(ctx, selected.vertex);
  }

  #slide(ctx, camera) {
    const { frame, picture, rule, colours } = this.given;
    ctx.imageSmoothingEnabled = false;
    // The overview, however coarse, fills in what the last bitmap does not hold.
    for (const painter of new Set([this.overview, this.painter])) {
      if (!painter?.shown) continue;
      const factor = camera.scale / painter.camera.scale;
      ctx.drawImage(painter.still(painter.shown), camera.x - painter.camera.x * factor, camera.y - painter.camera.y * factor, frame.width * factor, frame.height * factor);
    }
    if (this.dragged !== undefined) {
      const at = (vertex) => ({ x: picture.points[vertex].x * camera.scale + camera.x, y: picture.points[vertex].y * camera.scale + camera.y });
      Object.assign(ctx, { strokeStyle: colours.ink, fillStyle: colours.ink });
      ctx.beginPath();
      for (const neighbour of rule.neighbours[this.dragged]) line(ctx, at(this.dragged), at(neighbour));
      ctx.stroke();
      ctx.fillRect(at(this.dragged).x - 6, at(this.dragged).y - 6, 12, 12);
    }
    clearTimeout(this.resting);
    this.resting = setTimeout(() => {
      [this.painter, this.dragged] = [null, undefined];
      this.viewport.redraw();
    }, REST_MS);
  }
}
