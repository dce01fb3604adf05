"""These modules describe a book, a chapter or a contract, without a question being asked."""
