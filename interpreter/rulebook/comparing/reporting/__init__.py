"""Stage 5: the findings as a report, and the report as a document."""
