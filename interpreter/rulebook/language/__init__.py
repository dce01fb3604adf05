"""This package takes an expression from text to a syntax tree, a checked tree and Python. It knows nothing of YAML."""
