"""Which method gets which component, and for how long."""
