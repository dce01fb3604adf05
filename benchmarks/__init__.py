"""Measures rulebook beside its peers in one run: `make bench`. docs/performance.md gives the method."""
