"""Rows and columns, from text or a workbook: how they are cut, and what kind of table they are."""
