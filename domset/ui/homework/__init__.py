"""The Homework page, and Practice on Try it."""
