"""The engine: elements and sets in, a cover and a proved bound out. It knows no graph.

`instance.SetCover` is the input, and `portfolio.schedule.minimise` the way in.
"""
