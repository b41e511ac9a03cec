"""What is taught: the bounds, greedy, and a folder for each algorithm that can be stepped."""
