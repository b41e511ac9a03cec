"""Which method gets which piece, and for how long."""
