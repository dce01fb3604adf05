"""This package holds the tools that write rule files: init, amend and fmt."""
