"""A security master: every series on a day, with its terms. See docs/application.md."""
