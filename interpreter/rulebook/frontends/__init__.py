"""This package holds the command line, HTTP, the web page and the language server. It has no rule logic."""
