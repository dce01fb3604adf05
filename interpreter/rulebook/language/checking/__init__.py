"""Resolves names and checks types, to give a checked tree."""
