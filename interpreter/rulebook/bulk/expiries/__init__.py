"""This package makes a calendar of expiries by asking a book's own questions. See docs/application.md."""
