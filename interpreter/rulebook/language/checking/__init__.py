"""This pass takes a module of parsed definitions, resolves their names and checks their types.

It gives a `CheckedRule` for each sound definition, and a `Problem` for each fault.
"""
