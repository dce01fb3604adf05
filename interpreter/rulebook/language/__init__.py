"""Expressions, from text to syntax tree to checked tree to Python functions. Knows nothing of YAML."""
