// The geometry of the solution tree. A level is a position among the candidates.

const ROW = { least: 14.5, most: 34 };
const GAP_SHARE = 0.45; // of a row, for levels that no path takes

/** Order paths as their bit strings, ones first; `levels` of each are sorted. */
export function byBits(a, b) {
  const differs = a.levels.findIndex((level, position) => level !== b.levels[position]);
  if (differs < 0) return b.levels.length - a.levels.length;
  return a.levels[differs] - (b.levels[differs] ?? Infinity);
}

/**
 * Rows of { from, to, top, height }, after those of the trunk. Each level has its own if all fit in
 * `room`; else the levels between the `ones` are folded.
 */
export function rowsFor(count, trunk, ones, room) {
  const isWhole = (trunk + count) * ROW.least <= room;
  const own = isWhole ? Array.from({ length: count }, (_, level) => level) : [...new Set(ones)].sort((a, b) => a - b);
  const rows = Array.from({ length: trunk }, () => ({ share: 1 }));
  let from = 0;
  for (const level of [...own, count]) {
    if (level > from) rows.push({ from, to: level, share: GAP_SHARE });
    if (level < count) rows.push({ from: level, to: level + 1, share: 1 });
    from = level + 1;
  }
  const height = Math.max(ROW.least, Math.min(ROW.most, room / rows.reduce((sum, row) => sum + row.share, 0)));
  let top = 0;
  for (const row of rows) {
    Object.assign(row, { top, height: height * row.share });
    top += row.height;
  }
  return rows;
}

/** How far down each depth lies; within a folded row, a fraction of it. */
export function depthScale(rows, trunk) {
  const scale = [trunk ? rows[trunk - 1].top + rows[trunk - 1].height : 0];
  for (const { from, to, top, height } of rows.slice(trunk)) {
    for (let level = from + 1; level <= to; level++) scale[level] = top + (height * (level - from)) / (to - from);
  }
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
