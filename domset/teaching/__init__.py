"""What is built on scenes and the solver for a class: lessons, puzzles and hints."""
