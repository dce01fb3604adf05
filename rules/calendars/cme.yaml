# yaml-language-server: $schema=../../schemas/calendar.schema.json
format: 1
calendar: cme
title: Trade dates of CME and CBOT interest-rate products
source: Model-made from the Exchange's holiday practice; no library has these dates
confirmed:
  from: 2008-01-01
  through: 2026-12-31
  note: This rests on an Exchange holiday outside 2008 to 2026, projected from the usual rules.
weekend: [saturday, sunday]
includes: [us_core]
sessions: {zone: America/Chicago, opens: 17:00, closes: 16:00}
early_closes: {2021-04-02: 10:15, 2023-04-07: 10:15, 2025-01-09: 12:15, 2026-04-03: 10:15}
holidays:
  - name: Good Friday
    date: easter(year) - 2
    # The market opens for the jobs report when Good Friday is April's first Friday.
    when: easter(year) - 2 != nth_weekday(month_of(year, 4), 1, friday)

examples:
  - source: QuantLib's bond holidays, less Columbus Day and Veterans Day
    year: 2008
    closed: [01-01, 01-21, 02-18, 03-21, 05-26, 07-04, 09-01, 11-27, 12-25]
  - source: QuantLib's bond holidays, less Columbus Day and Veterans Day
    year: 2009
    closed: [01-01, 01-19, 02-16, 04-10, 05-25, 07-03, 09-07, 11-26, 12-25]
  - source: QuantLib's bond holidays, less Columbus Day and Veterans Day
    year: 2023
    closed: [01-02, 01-16, 02-20, 05-29, 06-19, 07-04, 09-04, 11-23, 12-25]
  - source: QuantLib's bond holidays, less Columbus Day and Veterans Day
    year: 2024
    closed: [01-01, 01-15, 02-19, 03-29, 05-27, 06-19, 07-04, 09-02, 11-28, 12-25]
