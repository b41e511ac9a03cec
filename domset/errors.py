"""The one exception of our own."""


class GraphError(ValueError):
    """A graph or a file cannot be used; the message names the cause and the place."""
