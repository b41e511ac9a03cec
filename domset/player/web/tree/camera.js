// Which part of a tree is in view. It follows the search, at the zoom that the user has chosen.

const LEGIBLE = 0.8; // of the text size; a larger tree is followed, not shrunk
const MARGIN = 46;

/** One axis: centre what fits; else move no further than it takes to keep `focus` in view. */
function placed(offset, length, room, focus, share) {
  if (length <= room) return (room - length) * share;
  const margin = Math.min(MARGIN, room / 3);
  return Math.max(room - length, Math.min(0, Math.max(margin - focus, Math.min(room - margin - focus, offset))));
}

export class Camera {
  constructor() {
    Object.assign(this, { x: 0, y: 0, scale: 1, chosen: null }); // chosen: a scale, or "whole"
  }

  follow(drawing, room) {
    Object.assign(this, { drawing, room });
    const legible = Math.max(LEGIBLE, this.#whole);
    this.scale = this.chosen === "whole" ? this.#whole : (this.chosen ?? legible);
    this.x = placed(this.x, drawing.width * this.scale, room.width, drawing.focus.x * this.scale, 0.5);
    this.y = placed(this.y, drawing.height * this.scale, room.height, drawing.focus.y * this.scale, 0);
  }

  pan(dx, dy) {
    const { drawing, room, scale } = this;
    this.x = Math.max(MARGIN - drawing.width * scale, Math.min(room.width - MARGIN, this.x + dx));
    this.y = Math.max(MARGIN - drawing.height * scale, Math.min(room.height - MARGIN, this.y + dy));
  }

  /** Without a point, about where the search stands. */
  zoom(factor, point = this.toScreen(this.drawing.focus)) {
    const scale = Math.max(Math.min(0.5, this.#whole), Math.min(3, this.scale * factor));
    const growth = scale / this.scale;
    this.chosen = this.scale = scale;
    this.pan((point.x - this.x) * (1 - growth), (point.y - this.y) * (1 - growth));
  }

  toScreen({ x, y }) {
    return { x: x * this.scale + this.x, y: y * this.scale + this.y };
  }

  get #whole() {
    return Math.min(1, this.room.width / this.drawing.width, this.room.height / this.drawing.height);
  }
}
