"""These modules make an answer, with its provenance, its caveats and its explanation."""
