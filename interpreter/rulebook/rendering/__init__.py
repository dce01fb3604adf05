"""This package sets the documents of `read`, `diff` and `reconcile` for the terminal, Markdown and HTML."""
