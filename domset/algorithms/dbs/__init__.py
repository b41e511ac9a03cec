"""DBS, the solution tree: the base rules, the stepper that is shown, and its batched search."""
