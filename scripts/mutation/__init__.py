"""Measures how many mistakes in the rules would be caught by their examples, and by the diff."""
