"""What an editor asks of a book whose files may be unsaved or broken. It knows nothing of any protocol."""
