"""Stage 5 gathers the findings into a report, and lays the report out as a document."""
