"""Rule files, from YAML with positions through schemas, templates and versions to a checked program."""
