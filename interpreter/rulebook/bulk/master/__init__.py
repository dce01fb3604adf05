"""This package makes a security master, which lists every series on a day with its terms. See docs/application.md."""
