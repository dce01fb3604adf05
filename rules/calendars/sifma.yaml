# yaml-language-server: $schema=../../schemas/calendar.schema.json
format: 1
calendar: sifma
title: US government securities business days
source: SIFMA's holiday recommendations
confirmed:
  from: 2010-01-01
  through: 2026-12-31
  note: This rests on a SIFMA holiday outside 2010 to 2026, projected from the usual rules.
weekend: [saturday, sunday]
includes: [us_core]
holidays:
  - name: Good Friday
    date: easter(year) - 2
    # Only an early close, for the jobs report, when Good Friday is April's first Friday.
    when: easter(year) - 2 != nth_weekday(month_of(year, 4), 1, friday)
  - name: Columbus Day
    date: nth_weekday(month_of(year, 10), 2, monday)
  - name: Veterans Day
    date: date(year, 11, 11)
    moves: {sunday: 1}
closed:
  2012-10-30: Hurricane Sandy
