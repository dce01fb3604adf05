"""Layer 3: a question, from symbol and inputs to the answer and its trace."""
