"""Measures how many slips in the rules their examples, and the answer diff, would catch."""
