# yaml-language-server: $schema=../../schemas/calendar.schema.json
format: 1
calendar: us_core
title: The United States holidays on which the rates markets all close
source: Federal holiday law, and the markets' practice for a holiday on a weekend
confirmed:
  from: 2010-01-01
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
