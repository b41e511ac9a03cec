"""BDS, binary search on the size: the stepper that is shown, and the fast batched search."""
