// The canvas and the camera over it, both held by vis-network.
import "./vis-network.js";

const FLIGHT_MS = 450;

export class Viewport {
  /** `draw(ctx, camera)` paints in screen pixels; a point of the picture is at point · scale + (x, y). */
  constructor(element, draw) {
    this.network = new globalThis.vis.Network(element, {}, {
      autoResize: false,
      physics: false,
      interaction: { dragView: false, zoomView: false, selectable: false },
    });
    element.firstChild.removeAttribute("tabindex");
    this.network.on("afterDrawing", (ctx) => {
      if (!this.frame) return;
      const ratio = ctx.canvas.width / this.frame.width;
      ctx.save();
      ctx.setTransform(ratio, 0, 0, ratio, 0, 0);
      draw(ctx, this.camera);
      ctx.restore();
    });
    this.isHome = true;
  }

  get camera() {
    return { scale: this.network.getScale(), ...this.network.canvasToDOM({ x: 0, y: 0 }) };
  }

  /** `home` shows everything, `bounds` hold the picture, and `closest` is the largest scale. */
  setStage({ frame, home, bounds, closest }) {
    const { position, scale } = this.isHome ? home : this.#now();
    if (frame.width !== this.frame?.width || frame.height !== this.frame?.height) {
      this.network.setSize(`${frame.width}px`, `${frame.height}px`);
    }
    Object.assign(this, { frame, home, bounds, closest });
    this.network.moveTo({ position, scale });
  }

  pointAt(screen) {
    return this.network.DOMtoCanvas(screen);
  }

  fit() {
    this.isHome = true;
    this.network.moveTo({ ...this.home });
  }

  pan(dx, dy) {
    const { position, scale } = this.#now();
    this.#move({ x: position.x - dx / scale, y: position.y - dy / scale }, scale);
  }

  zoom(factor, about = { x: this.frame.width / 2, y: this.frame.height / 2 }) {
    const [before, fixed] = [this.#now(), this.pointAt(about)];
    const scale = Math.min(this.closest, before.scale * factor);
    if (scale <= this.home.scale * 1.001) return this.fit();
    const kept = (axis) => fixed[axis] + ((before.position[axis] - fixed[axis]) * before.scale) / scale;
    this.#move({ x: kept("x"), y: kept("y") }, scale);
  }

  flyTo(point, leastScale = 0) {
    const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const scale = Math.max(this.network.getScale(), Math.min(this.closest, leastScale));
    this.#move(point, scale, !still && { duration: FLIGHT_MS, easingFunction: "easeInOutQuad" });
  }

  redraw() {
    this.network.redraw();
  }

  destroy() {
    this.network.destroy();
  }

  #now() {
    return { position: this.network.getViewPosition(), scale: this.network.getScale() };
  }

  #move({ x, y }, scale, animation = false) {
    const { left, right, top, bottom } = this.bounds;
    this.isHome = false;
    const position = { x: Math.max(left, Math.min(right, x)), y: Math.max(top, Math.min(bottom, y)) };
    this.network.moveTo({ position, scale, animation });
  }
}
