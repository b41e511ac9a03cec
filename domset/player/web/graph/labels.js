// Names that do not fit inside their marks go beside them, wherever there is room.

const DIRECTIONS = [[0, 1], [0, -1], [1, 0], [-1, 0], [1, 1], [-1, 1], [1, -1], [-1, -1]];

const overlap = (a, b) =>
  Math.abs(a.x - b.x) * 2 < a.width + b.width && Math.abs(a.y - b.y) * 2 < a.height + b.height;

/** The places beside a point where a label lies wholly within the frame. */
export function placesFor(point, width, height, radius, frame) {
  return DIRECTIONS.map(([dx, dy]) => {
    const gap = (radius + 2) * (dx && dy ? 0.8 : 1);
    return { x: point.x + dx * (gap + width / 2), y: point.y + dy * (gap + height / 2), width, height };
  }).filter(({ x, y }) =>
    x >= width / 2 && x <= frame.width - width / 2 && y >= height / 2 && y <= frame.height - height / 2);
}

/** Place labels in the order given. One that would cover a mark or a label is left out. */
export function placeLabels(wanted, points, radius, frame) {
  const taken = points.map((point) => ({ ...point, width: radius * 1.7, height: radius * 1.7 }));
  const placed = new Map();
  for (const { vertex, point, width, height } of wanted) {
    const place = placesFor(point, width, height, radius, frame).find(
      (box) => !taken.some((other) => overlap(box, other)));
    if (place) {
      taken.push(place);
      placed.set(vertex, place);
    }
  }
  return placed;
}

export function drawLabel(ctx, colours, text, place) {
  ctx.textAlign = "center";
  ctx.textBaseline = "middle";
  ctx.lineJoin = "round";
  ctx.lineWidth = 4;
  ctx.strokeStyle = colours.paper;
  ctx.strokeText(text, place.x, place.y);
  ctx.fillStyle = colours.ink;
  ctx.fillText(text, place.x, place.y);
}
