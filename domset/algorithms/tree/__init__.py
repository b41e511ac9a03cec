"""Domination in trees, which takes linear time: the dynamic program, and the simple rule."""
