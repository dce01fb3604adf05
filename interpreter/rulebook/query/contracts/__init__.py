"""These modules resolve a parsed symbol to a contract on a trade date, and find where it stands in its life."""
