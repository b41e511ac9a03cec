"""Work that the pages ask for, and where it runs: at once, or in a queued process of its own."""
