"""More than one cover: all the cheapest, the part that each set plays in them, all minimal ones."""
