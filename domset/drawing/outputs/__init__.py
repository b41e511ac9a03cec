"""The file formats that a sheet is written in."""
