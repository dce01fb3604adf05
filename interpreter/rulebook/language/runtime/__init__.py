"""What compiled rules work with: values, calendars and the state of one question."""
