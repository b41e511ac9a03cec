"""The vertex attributes that domset itself uses, and so never takes for a cost."""

# They name, place or mark a vertex.
RESERVED = ("", "id", "key", "label", "name", "pos", "x", "y", "in_set")
