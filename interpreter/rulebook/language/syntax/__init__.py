"""This pass takes the text of an expression and gives its syntax tree, or an error that says what to write."""
