"""Steps from a table to a plainer one, before its kind is guessed."""
