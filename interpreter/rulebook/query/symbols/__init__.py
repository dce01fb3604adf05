"""These modules read and print contract symbols, by the conventions that the rulebook declares."""
