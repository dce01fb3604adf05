"""These modules read what a caller gives: the trade date, and the question's inputs."""
