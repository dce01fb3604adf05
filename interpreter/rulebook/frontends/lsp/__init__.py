"""This package is the language server.

It turns the protocol into calls of `authoring.assisting`, and times the work.
"""
