"""Stage 1 finds what changed in the text of the rules, by chapter and rule number."""
