// How large a picture and its marks are drawn in a frame.

const SAMPLED = 300;

/** About the least distance between two vertices; one close pair does not shrink them all. */
function spacingOf(points) {
  const step = Math.ceil(points.length / SAMPLED);
  const nearest = points.filter((_, vertex) => vertex % step === 0).map((a) =>
    Math.sqrt(points.reduce((least, b) => (a === b ? least : Math.min(least, (a.x - b.x) ** 2 + (a.y - b.y) ** 2)), Infinity)));
  nearest.sort((a, b) => a - b);
  return points.length < 2 ? Infinity : Math.max(nearest[0], (step > 1 ? 0.9 : 0.5) * nearest[nearest.length >> 1], 0.05);
}

export class Framing {
  /** `fixed` keeps the picture's whole box in view. */
  constructor(picture, fixed) {
    Object.assign(this, { picture, fixed, spacing: spacingOf(picture.points) });
    this.hasLongNames = picture.names.some((name) => name.length > 4);
  }

  radius(scale, frame) {
    const order = this.picture.names.length;
    const largest = Math.max(15, Math.min(frame.height, frame.width) / 22);
    const least = order >= 2000 ? 1.1 : order >= 80 ? 2 : this.fixed ? 11 : 5;
    return Math.max(least, Math.min(largest, this.spacing * scale * (this.hasLongNames ? 0.27 : 0.35)));
  }

  /** The scale from which names can be read. */
  get legible() {
    return 36 / this.spacing;
  }

  stage(frame) {
    const { points, box, board, cells } = this.picture;
    const bounds = this.fixed || !points.length ? { left: 0, right: box[0], top: 0, bottom: box[1] } :
      { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
    for (const { x, y } of points) {
      [bounds.left, bounds.right] = [Math.min(bounds.left, x), Math.max(bounds.right, x)];
      [bounds.top, bounds.bottom] = [Math.min(bounds.top, y), Math.max(bounds.bottom, y)];
    }
    const { left, right, top, bottom } = bounds;
    const named = this.hasLongNames && points.length < 400;
    const fit = (margin) => Math.max(0.01, Math.min(
      (frame.width - 2 * margin - (named ? Math.min(70, frame.width / 10) : 0) - (cells > 1 ? 16 : 0)) / Math.max(right - left, 1),
      (frame.height - 2 * margin - (named ? 10 : 0) - (cells > 1 ? 20 : 0)) / Math.max(bottom - top, 1)));
    const square = board ? Math.min(frame.width, frame.height) / board : 0;
    const scale = fit(this.fixed ? 26 : Math.max(1.6 * this.radius(fit(20), frame), square / 2) + 6);
    const home = { position: { x: (left + right) / 2, y: (top + bottom) / 2 }, scale };
    return { frame, bounds, home, closest: Math.max(10 * scale, 6 * this.legible) };
  }
}
