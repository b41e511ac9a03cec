"""Rows and columns, from text or a workbook: what a table is, and how each kind is read."""
