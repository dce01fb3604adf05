"""These modules open a program's chapters, calendars and questions, and compile each when it is first needed."""
