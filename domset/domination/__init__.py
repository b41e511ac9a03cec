"""A graph and a question become a set cover, and the cover an answer."""
