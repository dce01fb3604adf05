"""The tools that write rule files: init, amend and fmt."""
