"""MSC, branch and reduce: the paper's baseline. Its search is the engine's own."""
