# yaml-language-server: $schema=../../schemas/calendar.schema.json
format: 1
calendar: new_york
title: New York business days, as the Federal Reserve keeps them
source: The Federal Reserve's holiday schedule, which never moves a Saturday holiday
confirmed:
  from: 2010-01-01
  through: 2026-12-31
  note: This rests on a Federal Reserve holiday outside 2010 to 2026, projected from the usual rules.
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
