"""The solvers: numpy in, events and results out, no I/O."""
