"""The command line, HTTP and the web page. Thin, with no rule logic."""
