"""Text with no mark of a format: each way to read it gives its evidence, and the best one wins."""
