"""What finds small covers and proves nothing: greedy and local search."""
