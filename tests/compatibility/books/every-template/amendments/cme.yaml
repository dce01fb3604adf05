format: 1
amends: calendar cme
closed:
  2030-03-15: An invented holiday
early_closes: {2030-06-14: 12:00}
