// The edges that lie under everything else: lines, arrows, or a haze where there are too many.

const MOST_LINES = 7000;
const MOST_ARROWS = 2500;

export function line(ctx, from, to) {
  ctx.moveTo(from.x, from.y);
  ctx.lineTo(to.x, to.y);
}

/** A head that ends at the rim of the target's mark. */
export function arrowHead(ctx, from, to, radius) {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const size = Math.max(5, radius * 0.75);
  if (length < 2 * radius + size) return;
  const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const [x, y] = [to.x - dx * radius * 1.15, to.y - dy * radius * 1.15];
  ctx.beginPath();
  ctx.moveTo(x, y);
  for (const side of [0.45, -0.45]) ctx.lineTo(x - size * (dx + side * dy), y - size * (dy - side * dx));
  ctx.fill();
}

/** `ends` holds two vertices an edge. In a large graph, only edges with an end in view are drawn. */
export function drawEdges(ctx, { points, inView, radius, colours }, ends, directed) {
  const isLarge = ends.length > 2 * MOST_LINES;
  const shown = isLarge ? ends.filter((_, end) => inView[ends[end]] || inView[ends[end ^ 1]]) : ends;
  ctx.strokeStyle = ctx.fillStyle = colours.edge;
  if (shown.length > 2 * MOST_LINES) return haze(ctx, points, shown);
  ctx.lineWidth = ends.length > 600 ? 1 : Math.max(1, radius * 0.1);
  const seen = isLarge ? inView.reduce((count, flag) => count + flag, 0) : points.length;
  ctx.globalAlpha = Math.max(0.08, Math.min(1, ((isLarge ? 2 : 5) * seen) / (shown.length || 1)));
  // Short paths: a canvas is slow to stroke one path that crosses itself many times.
  for (let end = 0; end < shown.length; end += 2) {
    ctx.beginPath();
    line(ctx, points[shown[end]], points[shown[end + 1]]);
    ctx.stroke();
    if (directed && shown.length < 2 * MOST_ARROWS) arrowHead(ctx, points[shown[end]], points[shown[end + 1]], radius);
  }
  ctx.globalAlpha = 1;
}

/** Count the edges through each pixel and shade by that, which is many times faster than stroking. */
function haze(ctx, points, ends) {
  const ratio = ctx.getTransform().a;
  const [width, height] = [Math.ceil(ctx.canvas.width / ratio), Math.ceil(ctx.canvas.height / ratio)];
  const counts = new Uint32Array(width * height);
  const inside = ({ x, y }) => x >= 0 && x < width && y >= 0 && y < height;
  let [ink, inked] = [0, 0];
  for (let end = 0; end < ends.length; end += 2) {
    let [from, to] = [points[ends[end]], points[ends[end + 1]]];
    if (!inside(from)) [from, to] = [to, from];
    const steps = Math.max(1, Math.abs(to.x - from.x), Math.abs(to.y - from.y));
    const [dx, dy] = [(to.x - from.x) / steps, (to.y - from.y) / steps];
    for (let step = 0, { x, y } = from; step <= steps && x >= 0 && x < width && y >= 0 && y < height; step++, x += dx, y += dy) {
      if (!counts[(y | 0) * width + (x | 0)]++) inked++;
      ink++;
    }
  }
  const image = new ImageData(width, height);
  const half = (1.5 * ink) / Math.max(inked, 1); // the count that is drawn at half strength
  counts.forEach((count, pixel) => count && (image.data[4 * pixel + 3] = (200 * count) / (count + half)));
  const layer = new OffscreenCanvas(width, height);
  const pen = layer.getContext("2d");
  pen.putImageData(image, 0, 0);
  Object.assign(pen, { globalCompositeOperation: "source-in", fillStyle: ctx.fillStyle });
  pen.fillRect(0, 0, width, height);
  ctx.drawImage(layer, 0, 0);
}
