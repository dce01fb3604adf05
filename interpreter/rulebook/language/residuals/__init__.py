"""Residual rules: what is left of a rule once some of what it reads is known. See docs/architecture.md."""
