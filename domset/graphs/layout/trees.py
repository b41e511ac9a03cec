"""Draw rooted trees with their roots on top."""

from collections.abc import Sequence

from domset.graphs.layout.placing import HEIGHT, WIDTH, Positions

ROW_TO_COLUMN = (0.9, 1.6)  # the least and the most that a row's height is of a column's width


def roots_on_top(
    depth_first: Sequence[int], children: Sequence[Sequence[int]], depths: Sequence[int]
) -> Positions:
    """Return a point for each vertex: a column for each leaf, and a parent above its children."""
    columns = [0.0] * len(depths)
    leaves = [vertex for vertex in depth_first if not children[vertex]]
    for column, leaf in enumerate(leaves):
        columns[leaf] = column
    for vertex in reversed(depth_first):
        if below := children[vertex]:
            columns[vertex] = (columns[below[0]] + columns[below[-1]]) / 2
    width, height = WIDTH / max(1, len(leaves) - 1), HEIGHT / max(1, *depths, 0)
    width = min(width, height / ROW_TO_COLUMN[0])
    height = min(height, max(width * ROW_TO_COLUMN[1], HEIGHT / 8))
    left = (WIDTH - width * (len(leaves) - 1)) / 2
    return tuple(
        (round(left + width * column, 2), round(HEIGHT - height * depth, 2))
        for column, depth in zip(columns, depths, strict=True)
    )
