"""This package follows one chapter through time: its versions, its corrections, and its text on a day."""
