"""Layer 4: tools over a book, and the readers for users' files."""
