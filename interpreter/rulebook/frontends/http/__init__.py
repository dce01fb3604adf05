"""This package holds the HTTP API, and the server for it and the web page. See docs/http.md."""
