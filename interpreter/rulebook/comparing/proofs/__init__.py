"""Stage 2 finds the changed pieces of the checked program, and tries to prove a changed rule equal to the old."""
