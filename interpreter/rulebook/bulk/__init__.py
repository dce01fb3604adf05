"""The application's tools: batches, frames and expiry calendars."""
