"""The Explore page: the picture that answers questions, and what stands under it."""
