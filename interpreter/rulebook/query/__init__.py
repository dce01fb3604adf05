"""This package takes a question from its symbol and inputs to the answer and its trace."""
