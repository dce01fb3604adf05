"""These modules evaluate a question in part, for tools that reason about many contracts, dates or inputs at once."""
