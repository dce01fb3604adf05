"""This pass takes a checked rule and the names of the inputs that the caller gave, and gives a Python function.

It specializes the tree, folds what is constant, and then emits and compiles the source.
"""
