"""The document model of `read`, `diff` and `reconcile`, and its back ends: the terminal, Markdown and HTML."""
