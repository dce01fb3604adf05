format: 1
calendar: sofr
title: Days for which the New York Fed publishes SOFR
source: The published series, from 2018-04-02
confirmed:
  from: 2010-01-01
  through: 2026-12-31
  note: This rests on a day without SOFR outside 2010 to 2026, projected from the usual rules.
weekend: [saturday, sunday]
includes: [sifma]
holidays:
  - name: Good Friday, even when the bond market opens
    date: easter(year) - 2

examples:
  - source: QuantLib, SOFR
    year: 2023
    closed: [01-02, 01-16, 02-20, 04-07, 05-29, 06-19, 07-04, 09-04, 10-09, 11-23, 12-25]
