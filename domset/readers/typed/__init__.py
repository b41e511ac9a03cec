"""What people type or paste, which follows no standard."""
