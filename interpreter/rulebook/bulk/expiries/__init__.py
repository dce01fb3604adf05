"""A calendar of expiries, found through a book's own questions. See docs/application.md."""
