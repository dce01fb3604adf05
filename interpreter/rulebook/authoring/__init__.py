"""This package holds the analyst's tools: init, amend, fmt, check, test and eval."""
