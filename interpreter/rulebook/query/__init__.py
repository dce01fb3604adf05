"""A question, from symbol and inputs to the answer and its trace."""
