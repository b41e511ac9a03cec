"""The Experiments page: the paper's tables rerun, and their rows kept across a reload."""
