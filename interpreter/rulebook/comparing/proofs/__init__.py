"""Stage 2: the changed pieces of the checked program, and proofs that a changed rule is its old self."""
