"""What surrounds and outlives a page: the frame, the routes, the session and its lesson."""
