// The geometry of the solution tree. A level is a position among the candidates.

/** Order paths as their bit strings, ones first; `levels` of each are sorted. */
export function byBits(a, b) {
  const differs = a.levels.findIndex((level, position) => level !== b.levels[position]);
  if (differs < 0) return b.levels.length - a.levels.length;
  return a.levels[differs] - (b.levels[differs] ?? Infinity);
}

/** Rows of { from, to } levels: one for each level if all fit, else the current 0s are folded. */
export function rowsFor(count, ones, room) {
  if (count <= room) return Array.from({ length: count }, (_, level) => ({ from: level, to: level + 1 }));
  const rows = [];
  let from = 0;
  for (const level of [...ones, count]) {
    if (level > from) rows.push({ from, to: level });
    if (level < count) rows.push({ from: level, to: level + 1 });
    from = level + 1;
  }
  return rows;
}

/** How many rows down a depth lies; within a folded row, a fraction. */
export function depthScale(rows) {
  const scale = [0];
  rows.forEach(({ from, to }, row) => {
    for (let level = from + 1; level <= to; level++) scale[level] = row + (level - from) / (to - from);
  });
  return scale;
}

/**
 * The edges that join sorted paths into a tree; each path has a `column`.
 * A run of 0s with no branch becomes one edge, over several levels.
 */
export function edgesOf(paths, count) {
  const centre = (group) => (group[0].column + group.at(-1).column) / 2;
  const edges = [];
  const pending = [{ group: paths, from: 0, taken: 0 }];
  while (pending.length) {
    const { group, from, taken } = pending.pop();
    const x = centre(group);
    // Sorted with ones first, the group's first path is the soonest to take a vertex.
    const next = group[0].levels[taken] ?? count;
    if (next > from) edges.push({ group, bit: 0, from, to: next, x1: x, x2: x });
    if (next === count) continue;
    for (const bit of [1, 0]) {
      const side = group.filter((path) => (path.levels[taken] === next) === Boolean(bit));
      if (!side.length) continue;
      edges.push({ group: side, bit, from: next, to: next + 1, x1: x, x2: centre(side) });
      pending.push({ group: side, from: next + 1, taken: taken + bit });
    }
  }
  return { edges, root: centre(paths) };
}
