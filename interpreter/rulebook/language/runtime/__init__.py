"""Compiled rules use this package as they run.

They take an `Evaluation`, a contract and the book's `World`. They give a value, and leave their citations and notes in
the evaluation.
"""
