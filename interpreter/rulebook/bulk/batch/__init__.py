"""One question asked of every row of a file or a data frame. See docs/application.md."""
