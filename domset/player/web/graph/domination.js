// What a set dominates: all that the browser works out for itself.

export function neighboursOf(order, edges) {
  const neighbours = Array.from({ length: order }, () => []);
  for (let end = 0; end < edges.length; end += 2) {
    neighbours[edges[end]].push(edges[end + 1]);
    neighbours[edges[end + 1]].push(edges[end]);
  }
  return neighbours;
}

/** For each vertex, how many members lie in its closed neighbourhood. */
export function dominatorCounts(neighbours, members) {
  const counts = new Int32Array(neighbours.length);
  for (const member of members) {
    counts[member] += 1;
    for (const neighbour of neighbours[member]) counts[neighbour] += 1;
  }
  return counts;
}

/** How many undominated vertices this one would dominate; null where the graph is not drawn. */
export function gainOf(neighbours, members, vertex) {
  if (!neighbours) return null;
  const counts = dominatorCounts(neighbours, members);
  return [vertex, ...neighbours[vertex]].filter((other) => !counts[other]).length;
}

/** The members of which any one could go without leaving a vertex undominated. */
export const redundant = (neighbours, members, counts) =>
  [...members].filter((member) => [member, ...neighbours[member]].every((vertex) => counts[vertex] > 1));
