# yaml-language-server: $schema=../../schemas/calendar.schema.json
format: 1
calendar: new_york
title: New York business days, as the Federal Reserve keeps them
source: The Federal Reserve's holiday schedule, which never moves a Saturday holiday
confirmed:
  from: 2008-01-01
  through: 2026-12-31
  note: This rests on a Federal Reserve holiday outside 2008 to 2026, projected from the usual rules.
weekend: [saturday, sunday]
holidays:
  - name: New Year's Day
    date: date(year, 1, 1)
    moves: {sunday: 1}
  - name: Martin Luther King Jr. Day
    date: nth_weekday(month_of(year, 1), 3, monday)
    when: year >= 1986
  - name: Presidents' Day
    date: nth_weekday(month_of(year, 2), 3, monday)
  - name: Memorial Day
    date: weekday_before(date(year, 6, 1), monday)
  - name: Juneteenth
    date: date(year, 6, 19)
    when: year >= 2022
    moves: {sunday: 1}
  - name: Independence Day
    date: date(year, 7, 4)
    moves: {sunday: 1}
  - name: Labor Day
    date: nth_weekday(month_of(year, 9), 1, monday)
  - name: Columbus Day
    date: nth_weekday(month_of(year, 10), 2, monday)
  - name: Veterans Day
    date: date(year, 11, 11)
    moves: {sunday: 1}
  - name: Thanksgiving
    date: nth_weekday(month_of(year, 11), 4, thursday)
  - name: Christmas Day
    date: date(year, 12, 25)
    moves: {sunday: 1}

examples:
  - source: QuantLib, Federal Reserve
    year: 2008
    closed: [01-01, 01-21, 02-18, 05-26, 07-04, 09-01, 10-13, 11-11, 11-27, 12-25]
  - source: QuantLib, Federal Reserve
    year: 2009
    closed: [01-01, 01-19, 02-16, 05-25, 09-07, 10-12, 11-11, 11-26, 12-25]
  - source: QuantLib, Federal Reserve
    year: 2020
    closed: [01-01, 01-20, 02-17, 05-25, 09-07, 10-12, 11-11, 11-26, 12-25]
  - source: QuantLib, Federal Reserve
    year: 2021
    closed: [01-01, 01-18, 02-15, 05-31, 07-05, 09-06, 10-11, 11-11, 11-25]
  - source: QuantLib, Federal Reserve
    year: 2022
    closed: [01-17, 02-21, 05-30, 06-20, 07-04, 09-05, 10-10, 11-11, 11-24, 12-26]
  - source: QuantLib, Federal Reserve
    year: 2023
    closed: [01-02, 01-16, 02-20, 05-29, 06-19, 07-04, 09-04, 10-09, 11-23, 12-25]
  - source: QuantLib, Federal Reserve
    year: 2024
    closed: [01-01, 01-15, 02-19, 05-27, 06-19, 07-04, 09-02, 10-14, 11-11, 11-28, 12-25]
  - source: QuantLib, Federal Reserve
    year: 2025
    closed: [01-01, 01-20, 02-17, 05-26, 06-19, 07-04, 09-01, 10-13, 11-11, 11-27, 12-25]
  - source: QuantLib, Federal Reserve
    year: 2026
    closed: [01-01, 01-19, 02-16, 05-25, 06-19, 09-07, 10-12, 11-11, 11-26, 12-25]
  - source: QuantLib, Federal Reserve
    year: 2027
    closed: [01-01, 01-18, 02-15, 05-31, 07-05, 09-06, 10-11, 11-11, 11-25]
  - source: QuantLib, Federal Reserve
    year: 2029
    closed: [01-01, 01-15, 02-19, 05-28, 06-19, 07-04, 09-03, 10-08, 11-12, 11-22, 12-25]
  - source: Worked by hand, for the first year of Martin Luther King Day
    year: 1986
    closed: [01-01, 01-20, 02-17, 05-26, 07-04, 09-01, 10-13, 11-11, 11-27, 12-25]
