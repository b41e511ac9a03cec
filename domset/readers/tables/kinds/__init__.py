"""What a table can be: edges, neighbours, a matrix, distances, points or vertices."""
