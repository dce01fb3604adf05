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

examples:
  - source: QuantLib, government bonds
    year: 2018
    closed: [01-01, 01-15, 02-19, 03-30, 05-28, 07-04, 09-03, 10-08, 11-12, 11-22, 12-05, 12-25]
  - source: QuantLib, government bonds
    year: 2023
    closed: [01-02, 01-16, 02-20, 05-29, 06-19, 07-04, 09-04, 10-09, 11-23, 12-25]
  - source: QuantLib, government bonds
    year: 2024
    closed: [01-01, 01-15, 02-19, 03-29, 05-27, 06-19, 07-04, 09-02, 10-14, 11-11, 11-28, 12-25]
  - source: QuantLib, government bonds
    year: 2026
    closed: [01-01, 01-19, 02-16, 05-25, 06-19, 07-03, 09-07, 10-12, 11-11, 11-26, 12-25]
