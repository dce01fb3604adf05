"""This package holds a chapter against its filed text, figure by figure."""
