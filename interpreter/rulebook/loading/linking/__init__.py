"""The fourth stage checks the merged chapters against each other, the questions and the calendars."""
