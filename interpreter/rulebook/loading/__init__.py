"""Loading takes rule files through parsing, templates and amendments to a checked program."""
