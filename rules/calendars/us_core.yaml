# yaml-language-server: $schema=../../schemas/calendar.schema.json
format: 1
calendar: us_core
title: The United States holidays on which the rates markets all close
source: Federal holiday law, and the markets' practice for a holiday on a weekend
confirmed:
  from: 2008-01-01
  through: 2026-12-31
  note: This rests on a United States holiday that is projected from the usual rules.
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
    moves: {saturday: -1, sunday: 1}
  - name: Independence Day
    date: date(year, 7, 4)
    moves: {saturday: -1, sunday: 1}
  - name: Labor Day
    date: nth_weekday(month_of(year, 9), 1, monday)
  - name: Thanksgiving
    date: nth_weekday(month_of(year, 11), 4, thursday)
  - name: Christmas Day
    date: date(year, 12, 25)
    moves: {saturday: -1, sunday: 1}
closed:
  2004-06-11: Day of mourning for President Reagan
  2018-12-05: Day of mourning for President George H. W. Bush

examples:
  - source: QuantLib's bond holidays, less Good Friday, Columbus Day and Veterans Day
    year: 2020
    closed: [01-01, 01-20, 02-17, 05-25, 07-03, 09-07, 11-26, 12-25]
  - source: QuantLib's bond holidays, less Good Friday, Columbus Day and Veterans Day
    year: 2021
    closed: [01-01, 01-18, 02-15, 05-31, 07-05, 09-06, 11-25, 12-24]
  - source: QuantLib's bond holidays, less Good Friday, Columbus Day and Veterans Day
    year: 2022
    closed: [01-17, 02-21, 05-30, 06-20, 07-04, 09-05, 11-24, 12-26]
  - source: QuantLib's bond holidays, less Good Friday, Columbus Day and Veterans Day
    year: 2023
    closed: [01-02, 01-16, 02-20, 05-29, 06-19, 07-04, 09-04, 11-23, 12-25]
  - source: QuantLib's bond holidays, less Good Friday, Columbus Day and Veterans Day
    year: 2024
    closed: [01-01, 01-15, 02-19, 05-27, 06-19, 07-04, 09-02, 11-28, 12-25]
  - source: QuantLib's bond holidays, less Good Friday, Columbus Day and Veterans Day
    year: 2025
    closed: [01-01, 01-20, 02-17, 05-26, 06-19, 07-04, 09-01, 11-27, 12-25]
  - source: QuantLib's bond holidays, less Good Friday, Columbus Day and Veterans Day
    year: 2026
    closed: [01-01, 01-19, 02-16, 05-25, 06-19, 07-03, 09-07, 11-26, 12-25]
  - source: QuantLib's bond holidays, less Good Friday, Columbus Day and Veterans Day
    year: 2027
    closed: [01-01, 01-18, 02-15, 05-31, 06-18, 07-05, 09-06, 11-25, 12-24]
  - source: Worked by hand, for the first year of Martin Luther King Day
    year: 1986
    closed: [01-01, 01-20, 02-17, 05-26, 07-04, 09-01, 11-27, 12-25]
