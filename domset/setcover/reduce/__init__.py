"""Make a cover smaller without losing its optimum: the rules, and the split into components."""
