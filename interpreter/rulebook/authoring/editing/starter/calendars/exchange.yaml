# yaml-language-server: $schema=../../../../../../schemas/calendar.schema.json
format: 1
calendar: exchange
title: Business days of the Example Exchange
source: Invented for this starter book
confirmed:
  from: 2020-01-01
  through: 2040-12-31
  note: This rests on a holiday outside 2020 to 2040, projected from the usual rules.
weekend: [saturday, sunday]
holidays:
  - name: Founding Day
    date: date(year, 6, 21)
    moves: {saturday: 2, sunday: 1}
