"""One narrator for each algorithm: it runs it, and writes a step for each thing that happens."""
