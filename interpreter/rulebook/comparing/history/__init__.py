"""One chapter through time: its versions, its corrections, and its text on a day."""
