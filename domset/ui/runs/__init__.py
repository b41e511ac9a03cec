"""The pages that step through a run: their settings, the player and the tables under it."""
