"""This package holds the application's tools: batches, expiry calendars, the security master and business days."""
