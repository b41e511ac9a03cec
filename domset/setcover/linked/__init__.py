"""Covers whose sets must hang together, along links between them."""
