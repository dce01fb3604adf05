"""This package runs a book's examples, and measures what they reach."""
