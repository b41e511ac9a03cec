"""Where each vertex is drawn."""
