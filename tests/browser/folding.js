// What the player draws for each case of `tests/fixtures/folding.json`.
async ([sources, { nodes, cases }]) => {
  const { SearchTree } = await link(sources);
  const tree = new SearchTree({ nodes: nodes.map(([parent, kind, label], step) => ({ parent, kind, label, step })) });
  return cases.map(({ current, since }) =>
    tree.folding(tree.nodes[current], current).laid(since).boxes.map((box) => "·".repeat(box.depth) + (box.node ?? box).label));
};
