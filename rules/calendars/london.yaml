# yaml-language-server: $schema=../../schemas/calendar.schema.json
format: 1
calendar: london
title: London bank business days
source: The bank holidays of England and Wales
confirmed:
  from: 1982-01-01
  through: 2026-12-31
  note: This rests on a London bank holiday outside 1982 to 2026, projected from the usual rules.
weekend: [saturday, sunday]
holidays:
  - name: New Year's Day
    date: date(year, 1, 1)
    moves: {saturday: 2, sunday: 1}
  - name: Good Friday
    date: easter(year) - 2
  - name: Easter Monday
    date: easter(year) + 1
  - name: Early May bank holiday
    date: nth_weekday(month_of(year, 5), 1, monday)
  - name: Spring bank holiday
    date: weekday_before(date(year, 6, 1), monday)
  - name: Summer bank holiday
    date: weekday_before(date(year, 9, 1), monday)
  - name: Christmas Day
    date: date(year, 12, 25)
    moves: {saturday: 2, sunday: 2}
  - name: Boxing Day
    date: date(year, 12, 26)
    moves: {saturday: 2, sunday: 2}
closed:
  1995-05-08: VE Day anniversary
  1999-12-31: Millennium
  2002-06-03: Golden Jubilee
  2002-06-04: Spring bank holiday, moved
  2011-04-29: Royal wedding
  2012-06-04: Spring bank holiday, moved
  2012-06-05: Diamond Jubilee
  2020-05-08: VE Day anniversary
  2022-06-02: Spring bank holiday, moved
  2022-06-03: Platinum Jubilee
  2022-09-19: State funeral of Elizabeth II
  2023-05-08: Coronation of Charles III
open:
  1995-05-01: The holiday moved to 8 May
  2002-05-27: The holiday moved to 4 June
  2012-05-28: The holiday moved to 4 June
  2020-05-04: The holiday moved to 8 May
  2022-05-30: The holiday moved to 2 June

examples:
  - source: QuantLib, United Kingdom
    year: 2020
    closed: [01-01, 04-10, 04-13, 05-08, 05-25, 08-31, 12-25, 12-28]
  - source: QuantLib, United Kingdom
    year: 2021
    closed: [01-01, 04-02, 04-05, 05-03, 05-31, 08-30, 12-27, 12-28]
  - source: QuantLib, United Kingdom
    year: 2022
    closed: [01-03, 04-15, 04-18, 05-02, 06-02, 06-03, 08-29, 09-19, 12-26, 12-27]
  - source: QuantLib, United Kingdom
    year: 2023
    closed: [01-02, 04-07, 04-10, 05-01, 05-08, 05-29, 08-28, 12-25, 12-26]
  - source: QuantLib, United Kingdom
    year: 2024
    closed: [01-01, 03-29, 04-01, 05-06, 05-27, 08-26, 12-25, 12-26]
  - source: QuantLib, United Kingdom
    year: 2025
    closed: [01-01, 04-18, 04-21, 05-05, 05-26, 08-25, 12-25, 12-26]
  - source: QuantLib, United Kingdom
    year: 2026
    closed: [01-01, 04-03, 04-06, 05-04, 05-25, 08-31, 12-25, 12-28]
  - source: QuantLib, United Kingdom
    year: 2027
    closed: [01-01, 03-26, 03-29, 05-03, 05-31, 08-30, 12-27, 12-28]
