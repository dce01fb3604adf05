"""Stage 4: a verdict for each change, and a witness that depends on that change."""
