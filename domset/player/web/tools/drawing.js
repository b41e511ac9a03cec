// A drawing is { vertices: [{ name, x, y }], edges: [[a, b]] }. Edits return a new one, for undo.

export const EMPTY = { vertices: [], edges: [] };

export function fromPicture({ names, points, edges }) {
  const pairs = Array.from({ length: edges.length / 2 }, (_, edge) => edges.slice(2 * edge, 2 * edge + 2));
  return { vertices: points.map(({ x, y }, vertex) => ({ name: names[vertex], x, y })), edges: pairs };
}

export const toPicture = ({ vertices, edges }, { box }) => ({
  names: vertices.map(({ name }) => name),
  points: vertices.map(({ x, y }) => ({ x, y })),
  edges: edges.flat(),
  box,
});

export function withVertex(drawing, point) {
  const names = new Set(drawing.vertices.map(({ name }) => name));
  let count = 1;
  while (names.has(String(count))) count += 1;
  return { ...drawing, vertices: [...drawing.vertices, { name: String(count), ...point }] };
}

export const withChange = (drawing, vertex, change) =>
  ({ ...drawing, vertices: drawing.vertices.with(vertex, { ...drawing.vertices[vertex], ...change }) });

export const withoutVertex = ({ vertices, edges }, vertex) => ({
  vertices: vertices.filter((_, other) => other !== vertex),
  edges: edges.filter((edge) => !edge.includes(vertex)).map((edge) => edge.map((end) => end - (end > vertex))),
});

export function withEdgeToggled(drawing, a, b) {
  const others = drawing.edges.filter((edge) => !(edge.includes(a) && edge.includes(b)));
  return { ...drawing, edges: others.length < drawing.edges.length ? others : [...others, [a, b]] };
}

/** The edge within `reach` of a point, if there is one. */
export function edgeNear({ vertices, edges }, { x, y }, reach) {
  return edges.find((edge) => {
    const [a, b] = edge.map((end) => vertices[end]);
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    const along = Math.max(0, Math.min(1, ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy || 1)));
    return Math.hypot(a.x + along * dx - x, a.y + along * dy - y) <= reach;
  });
}

/** The point of a coarse grid that is farthest from every vertex and from the border. */
export function freeSpot({ vertices }, [width, height]) {
  let best = { room: -1 };
  for (let x = 50; x < width; x += 50) {
    for (let y = 50; y < height; y += 50) {
      const room = Math.min(2 * Math.min(x, y, width - x, height - y), ...vertices.map((vertex) => Math.hypot(vertex.x - x, vertex.y - y)));
      if (room > best.room) best = { room, x, y };
    }
  }
  return { x: best.x, y: best.y };
}
