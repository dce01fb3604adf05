"""A checked tree to Python functions."""
