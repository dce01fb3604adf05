"""Stage 4 gives each change a verdict, and a witness that depends on that change."""
