"""This package reads users' data files, and writes output that is safe to open and never half written."""
