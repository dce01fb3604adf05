"""Contract symbols, read and printed by the conventions that the rulebook declares."""
