"""This package answers an editor's questions about files that may be unsaved or broken. It knows no protocol."""
