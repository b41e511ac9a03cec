"""The file formats that sheets are written in: SVG, PNG and GIF, PDF, and TikZ."""
