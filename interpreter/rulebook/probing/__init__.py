"""This package runs examples, and makes up contracts, dates and inputs to ask about."""
