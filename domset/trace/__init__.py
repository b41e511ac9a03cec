"""Events become steps: each with a sentence, a line of pseudocode and what the views need."""
