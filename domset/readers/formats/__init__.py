"""File formats with a name and rules of their own, one module each."""
