# yaml-language-server: $schema=../../../schemas/calendar.schema.json
format: 1
calendar: acme
title: Trade dates of the Acme Exchange
source: Acme Notice 1
confirmed: {from: 2026-01-01, through: 2035-12-31, note: This rests on an Acme holiday that is only projected.}
weekend: [saturday, sunday]
sessions: {zone: Europe/Berlin, opens: 08:00, closes: 22:00}
holidays:
  - {name: New Year's Day, date: "date(year, 1, 1)"}
  - {name: Good Friday, date: easter(year) - 2}
  - {name: Easter Monday, date: easter(year) + 1}
  - {name: Christmas Day, date: "date(year, 12, 25)"}

examples:
  - {source: Worked by hand, year: 2027, closed: [01-01, 03-26, 03-29]}
