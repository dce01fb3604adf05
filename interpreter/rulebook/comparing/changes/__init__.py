"""Stage 1: what changed in the text of the rules, by chapter and rule number."""
