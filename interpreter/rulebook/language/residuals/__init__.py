"""This pass takes checked rules and gives formulas, which can be simplified, compared and solved.

A residual is what remains of a formula once some of what it reads is known. See "Residuals" in docs/design.md.
"""
