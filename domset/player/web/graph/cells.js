// The small boxes under a vertex that hold its values, such as the three of the tree program.

const SIZE = { least: 10, usual: 14, most: 22 };

/** How tall the boxes are drawn, or 0 where the vertices stand too close for all of them. */
export function cellSize({ picture, framing, camera }) {
  const size = Math.min(SIZE.most, (framing.spacing * camera.scale) / (0.9 + 0.85 * picture.cells));
  return picture.cells && size >= SIZE.least ? size : 0;
}

/** The room that a vertex's boxes take, which names must keep clear of. */
export const cellRoom = ({ x, y }, radius, size, count) => ({ x, y: y + 0.85 * radius + size / 2, width: size * Math.max(2, count), height: size });

/** Draw one vertex's boxes; a `size` of 0 gives the usual one. */
export function drawCells(ctx, colours, point, radius, { texts, picked }, given) {
  const size = given || SIZE.usual;
  ctx.font = `600 ${size * 0.88}px ${colours.font}`;
  Object.assign(ctx, { textAlign: "center", textBaseline: "middle", lineWidth: 1, strokeStyle: colours.muted });
  const widths = texts.map((text) => Math.max(size, Math.min(2.6 * size, ctx.measureText(text).width + 4)));
  const { y } = cellRoom(point, radius, size, texts.length);
  let left = point.x - widths.reduce((a, b) => a + b) / 2;
  texts.forEach((text, place) => {
    ctx.fillStyle = place === picked ? colours.accent : colours.paper;
    ctx.fillRect(left, y - size / 2, widths[place], size);
    ctx.strokeRect(left, y - size / 2, widths[place], size);
    ctx.fillStyle = place === picked ? colours.paper : colours.ink;
    ctx.fillText(text, left + widths[place] / 2, y + 1, widths[place] - 2);
    left += widths[place];
  });
}
